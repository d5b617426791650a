import { scaleLinear } from 'd3-scale';
import type { Camera, Pair } from '../../../src/types.ts';
import { AxisBottom, AxisLeft, type Frame } from '../../charts/Axes.tsx';
import { ColourBar } from '../../charts/ColourBar.tsx';
import { Handle } from '../../charts/Handle.tsx';
import { polyline } from '../../charts/labels.ts';
import type { Series } from '../../charts/series.ts';
import { useLab } from '../../state/lab.ts';
import { fixed, significant, SUBSCRIPTS } from '../../../src/format-number.ts';
import type { Point } from '../../ui/useDrag.ts';
import type { BougnouxPicture, Rings } from '../../../src/inspect/bougnoux-field.ts';
import { boxOf, Clipped } from '../../charts/Clipped.tsx';
import { inset } from '../../charts/frames.ts';
import { inside, PlacedMark } from './PlacedMark.tsx';
import { useShades } from '../../charts/shades.ts';
import { currentIterate } from '../../../src/inspect/subject.ts';
import type { Drawn } from './usePicture.ts';

type Props = Drawn<BougnouxPicture> & { area: Frame; hatch: string };

const OFFSETS = [
  ['priorDx1', 'priorDy1'],
  ['priorDx2', 'priorDy2'],
] as const;

/** Bougnoux's answer over the image, with the assumed principal point as a handle. */
export function FieldPlot({ subject, picture, area, hatch }: Props) {
  const { problem, images, truth, playback } = subject;
  const { camera, ranges, middle, bands } = picture;
  const [dxName, dyName] = OFFSETS[problem.sharedCamera ? 0 : camera];
  const dx = useLab((lab) => lab.settings[dxName]);
  const dy = useLab((lab) => lab.settings[dyName]);
  const change = useLab((lab) => lab.change);
  const shades = useShades();
  // The strongest shades would hide the marks.
  const colour = (position: number): string => shades.css(1 - 0.7 * position);

  const { width, height } = images[camera];
  const room = inset(area, { left: 36, right: 52, top: 17, bottom: 32 });
  const fit = Math.max(Math.min((room.right - room.left) / width, (room.bottom - room.top) / height), 0);
  const left = (room.left + room.right - fit * width) / 2;
  const frame = { left, right: left + fit * width, top: room.top, bottom: room.top + fit * height };
  const x = scaleLinear(ranges[0], [frame.left, frame.right]);
  const y = scaleLinear(ranges[1], [frame.top, frame.bottom]);
  const path = (rings: Rings): string =>
    rings.map((ring) => polyline(ring.map(([a, b]) => [x(a), y(b)]))).join('');
  const f = `f${SUBSCRIPTS[camera]}`;
  const ticks = [-1, 0, 1].map((power) => ({
    position: 0.5 + 0.4 * power,
    label: significant(Math.round(middle * 2 ** power), 4),
  }));

  function mark(series: Series, cameras: Pair<Camera>) {
    const [a, b] = [cameras[camera].cx - width / 2, cameras[camera].cy - height / 2];
    const value = `(${fixed(a, 0)}, ${fixed(b, 0)})`;
    return <PlacedMark series={series} frame={frame} at={{ x: x(a), y: y(b) }} value={value} />;
  }
  function move(to: Point) {
    const at = inside(frame, to);
    change({ [dxName]: Number(x.invert(at.x).toFixed(1)), [dyName]: Number(y.invert(at.y).toFixed(1)) });
  }

  return (
    <>
      <text x={frame.left} y={frame.top - 5} fill="var(--muted)">
        {truth && frame.right - frame.left > 120 && '★ true c, '}‒ ‒ {truth ? 'true' : 'prior'} {f}
      </text>
      <text x={frame.right + 7} y={frame.top - 5} fill="var(--muted)">
        {f} (px)
      </text>
      <Clipped frame={frame}>
        <rect {...boxOf(frame)} fill={hatch} />
        {bands.map(({ above, rings }, band) => (
          <path key={above} d={path(rings)} fillRule="evenodd" fill={colour((band + 0.5) / bands.length)} />
        ))}
        <path d={path(picture.middleLine)} fill="none" stroke="var(--ink)" strokeDasharray="4 3" />
      </Clipped>
      <AxisLeft frame={frame} scale={y} ticks={y.ticks(4)} grid={false} />
      <AxisBottom
        frame={frame}
        scale={x}
        ticks={x.ticks(3)}
        label={`assumed c${SUBSCRIPTS[camera]}, px from centre`}
      />
      <ColourBar x={frame.right + 7} {...frame} label="" ticks={ticks} colour={colour} />
      {playback && playback.index > 0 && mark(playback.method, currentIterate(subject).cameras)}
      {truth && mark('truth', truth.cameras)}
      <Handle
        {...inside(frame, { x: x(dx), y: y(dy) })}
        label={`Assumed principal point of image ${camera + 1}: x ${fixed(dx)} px, y ${fixed(dy)} px from the centre`}
        step={1}
        onMove={move}
      />
    </>
  );
}
