import { useCallback, useRef, useState, type KeyboardEvent } from 'react';
import { clamp } from '../../../src/math/statistics.ts';
import { Figure } from '../../charts/Figure.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { smallMultiples } from '../../charts/bounds.ts';
import { Button } from '../../ui/Button.tsx';
import { fixed } from '../../../src/format-number.ts';
import { ARROW_KEYS, useDrag, type ScreenPoint } from '../../ui/useDrag.ts';
import { HouseDrawing, topOfHouse, type Eye } from '../../charts/HouseDrawing.tsx';
import { Reading } from './Reading.tsx';
import type { Reconstruction, Shapes } from '../../../src/inspect/reconstruction.ts';
import { momentOf } from '../../../src/inspect/input.ts';
import { usePlotData, type Draw, type Drawn } from './usePlotData.ts';

const CORNER_ON: Eye = { yaw: -38, pitch: 24 };
const FROM_ABOVE: Eye = { yaw: 0, pitch: 90 };
const EXAGGERATION = 5;
const DEGREES_PER_UNIT = 0.6;
const KEY_UNITS = 10;

const turned = ({ yaw, pitch }: Eye, by: ScreenPoint): Eye => ({
  yaw: yaw + DEGREES_PER_UNIT * by.x,
  pitch: clamp(pitch + DEGREES_PER_UNIT * by.y, 0, 90),
});

function findingOf({ input, data: { reference } }: Drawn<Shapes>, exaggerated: boolean): string {
  const { playback, estimates } = input;
  const failed = estimates.some(({ method, cameras }) => method === playback?.method && !cameras);
  const standIn = reference === 'prior' ? 'the prior' : `${seriesStyle(reference).label}’s calibration`;
  return [
    playback &&
      `${seriesStyle(playback.method).label} is at ${momentOf(input)}${failed ? ' of a run that fails' : ''}.`,
    reference !== 'truth' && `The truth is not known, so ${standIn} stands in for it.`,
    exaggerated && `Errors are drawn ${EXAGGERATION} times too large; the angles are as measured.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const cornerText = ({ shape, cameras }: Reconstruction): string =>
  shape ? `${fixed(shape.cornerAngle)}°` : cameras ? 'behind a camera' : 'no answer';

function describe({ reconstructions }: Shapes): string {
  const angles = reconstructions.map((one) => `${seriesStyle(one.series).label}: ${cornerText(one)}.`);
  return `The angle at a square corner of the reconstructed building. ${angles.join(' ')}`;
}

export default function ShapeTab() {
  const [eye, setEye] = useState(CORNER_ON);
  const [factor, setFactor] = useState(1);
  const grabbed = useRef(eye);
  const drag = useDrag({
    onStart: () => void (grabbed.current = eye),
    onMove: (at, start) => setEye(turned(grabbed.current, { x: at.x - start.x, y: at.y - start.y })),
  });
  const draw: Draw<Shapes> = useCallback((api, input) => api.shape(input, factor), [factor]);
  const drawn = usePlotData(draw);
  if (typeof drawn === 'string') return <p className="placeholder">{drawn}</p>;

  function onKeyDown(event: KeyboardEvent) {
    const direction = ARROW_KEYS[event.key];
    if (!direction) return;
    event.preventDefault();
    setEye(turned(eye, { x: KEY_UNITS * direction.x, y: KEY_UNITS * direction.y }));
  }
  const { reference, reconstructions } = drawn.data;
  const above = eye.pitch === FROM_ABOVE.pitch;
  const finding = findingOf(drawn, factor > 1);
  return (
    <Reading
      broad
      controls={
        <>
          <Button aria-pressed={above} onClick={() => setEye(above ? CORNER_ON : FROM_ABOVE)}>
            Plan
          </Button>
          <Button aria-pressed={factor > 1} onClick={() => setFactor(factor > 1 ? 1 : EXAGGERATION)}>
            Errors ×{EXAGGERATION}
          </Button>
        </>
      }
      note="A square-cornered house is seen by these two cameras and rebuilt with each method’s calibration. A wrong focal length skews it; drag to turn it."
      finding={finding}
    >
      <Figure
        title="Reconstructed shape"
        description={`${describe(drawn.data)} ${finding}`}
        legend={[
          {
            label: reference === 'truth' ? 'True shape, 90°' : 'Square, 90°',
            colour: 'var(--muted)',
            dash: '3 2',
          },
        ]}
        interactive
      >
        {({ width, height }) => {
          const area = { left: 2, right: width - 2, top: 2, bottom: height - 2 };
          const { areas } = smallMultiples(area, reconstructions.length, 4);
          return (
            <g
              className="turntable"
              role="button"
              aria-roledescription="rotatable view"
              aria-label={`Buildings, turned ${fixed(eye.yaw, 0)}° and seen from ${fixed(eye.pitch, 0)}° above`}
              tabIndex={0}
              onKeyDown={onKeyDown}
              {...drag}
            >
              <rect x={3} y={3} width={width - 6} height={height - 6} fill="transparent" />
              {reconstructions.map((one, index) => {
                const [place, { label, colour }] = [areas[index], seriesStyle(one.series)];
                return (
                  <g key={one.series}>
                    <HouseDrawing area={place} eye={eye} colour={colour} points={one.shape?.points} />
                    <text
                      className="halo"
                      x={(place.left + place.right) / 2}
                      y={topOfHouse(place) - 4}
                      textAnchor="middle"
                      fill={colour}
                    >
                      {label} <tspan fontWeight={600}>{cornerText(one)}</tspan>
                    </text>
                  </g>
                );
              })}
            </g>
          );
        }}
      </Figure>
    </Reading>
  );
}
