import type { Pair } from '../../../src/types.ts';
import { AxisBottom, AxisLeft, type Frame } from '../../charts/Axes.tsx';
import { polyline } from '../../charts/labels.ts';
import { Marker } from '../../charts/Marker.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { counted } from '../../../src/format-number.ts';
import { Clipped } from '../../charts/Clipped.tsx';
import { clusters, isCrowdedAbove, ticksOn } from './lambda-marks.ts';
import type { LambdaPlane } from '../../../src/inspect/lambda-plane.ts';
import { inset } from '../../charts/frames.ts';
import { PointLabel } from './PlacedMark.tsx';
import { placeOn } from '../../../src/inspect/zero-curve.ts';

type Props = { area: Frame; picture: LambdaPlane; view: 'whole' | 'closeUp'; onPick: (root: number) => void };

/** A thin line on a broad one: both show where they run together, and neither needs its colour. */
const CURVES = [
  { label: 'κ₁ = 0', colour: 'var(--kappa-1)', width: 3.2 },
  { label: 'κ₂ = 0', colour: 'var(--kappa-2)', width: 1.2 },
  { label: 'κ₃ = 0', colour: 'var(--rule-strong)', width: 0.8 },
];
const { marker: DOT, colour: CHOSEN } = seriesStyle('iterative');
const CROSS = 'M-5-3.4L-3.4-5 0-1.6 3.4-5 5-3.4 1.6 0 5 3.4 3.4 5 0 1.6-3.4 5-5 3.4-1.6 0z';

export const ROOTS_LEGEND = [
  ...CURVES,
  { label: 'chosen', colour: CHOSEN, marker: DOT },
  { label: 'false', colour: 'var(--bad)', marker: CROSS },
];

export function LambdaPlot({ area, picture, view, onPick }: Props) {
  const { roots, examined } = picture;
  const { axes, curves } = picture[view];
  const whole = view === 'whole';
  const frame = inset(area, { left: whole ? 44 : 52, right: whole ? 14 : 8, top: 17, bottom: 32 });
  const [width, height] = [frame.right - frame.left, frame.bottom - frame.top];
  const x = (value: number): number => frame.left + width * placeOn(axes[0], value);
  const y = (value: number): number => frame.bottom - height * placeOn(axes[1], value);
  const [across, up] = [ticksOn(axes[0], 38 / width), ticksOn(axes[1], 20 / height)];
  const paths = curves.map((lines) =>
    lines.map((line) => polyline(line.map(([a, b]) => [frame.left + a * width, frame.bottom - b * height]))),
  );
  const seen = roots
    .map(({ multipliers, valid }, index) => ({ index, valid, x: x(multipliers[0]), y: y(multipliers[1]) }))
    .filter(
      (root) =>
        root.x >= frame.left && root.x <= frame.right && root.y >= frame.top && root.y <= frame.bottom,
    );
  const relative = axes.some(({ centre }) => centre !== 0);
  const least = roots[0] ? Math.abs(roots[0].multipliers[0]) + Math.abs(roots[0].multipliers[1]) : 0;
  const diamond: Pair<number>[] = [0, 1, 0, -1].map((a, k) => [x(a * least), y([1, 0, -1, 0][k] * least)]);
  const name = relative ? 'Δλ' : 'λ';

  return (
    <>
      <text x={frame.right} y={frame.top - 5} textAnchor="end" fill="var(--muted)">
        {whole ? `${counted(roots.length, 'root')}, log scales` : 'close-up, linear'}
      </text>
      <text x={frame.left - 5} y={frame.top - 5} textAnchor="end" fill="var(--muted)">
        {name}₂
      </text>
      <AxisLeft frame={frame} scale={y} ticks={up.values} format={up.format} />
      <AxisBottom
        frame={frame}
        scale={x}
        ticks={across.values}
        format={across.format}
        label={`${name}₁`}
        grid
      />
      <Clipped frame={frame}>
        {!whole && !relative && <path d={`${polyline(diamond)}z`} fill={CHOSEN} fillOpacity={0.12} />}
        {paths.map((path, k) => (
          <path
            key={k}
            d={path.join('')}
            fill="none"
            stroke={CURVES[k].colour}
            strokeWidth={CURVES[k].width}
            strokeLinecap="round"
            strokeLinejoin="round"
          />
        ))}
      </Clipped>
      {!whole && !relative && (
        <>
          <Marker series="prior" x={x(0)} y={y(0)} />
          <PointLabel
            frame={frame}
            at={{ x: x(0), y: y(0) }}
            below={!seen[0] || seen[0].y < y(0)}
            colour="var(--muted)"
          >
            prior
          </PointLabel>
        </>
      )}
      {seen.toReversed().map(({ index, valid, ...at }) => (
        <g
          key={index}
          className="root"
          transform={`translate(${at.x} ${at.y})`}
          onClick={() => onPick(index)}
        >
          <circle r={8} fill="transparent" stroke={whole && index === examined ? 'var(--ink)' : 'none'} />
          {index === 0 && <Marker series="iterative" x={0} y={0} scale={valid ? 1.3 : 1.9} />}
          {!valid && <path className="halo" d={CROSS} fill="var(--bad)" transform="scale(0.8)" />}
          {valid && index > 0 && <path className="halo" d={DOT} fill="var(--ink)" transform="scale(0.8)" />}
        </g>
      ))}
      {clusters(seen, 13).map((group) => (
        <PointLabel
          key={group[0]}
          frame={frame}
          at={seen[group[0]]}
          below={isCrowdedAbove(seen[group[0]], seen)}
        >
          {group.map((member) => seen[member].index + 1).join(', ')}
        </PointLabel>
      ))}
    </>
  );
}
