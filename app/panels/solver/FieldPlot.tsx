import { fixed, significant, SUBSCRIPTS } from '../../../src/format-number.ts';
import type { BougnouxPlotData } from '../../../src/inspect/bougnoux-field.ts';
import { currentIterate } from '../../../src/inspect/input.ts';
import type { Camera, Pair } from '../../../src/types.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { inset, type Bounds } from '../../charts/bounds.ts';
import { ColourBar } from '../../charts/ColourBar.tsx';
import { Handle } from '../../charts/Handle.tsx';
import { Box, Clipped, Curves, Note } from '../../charts/marks.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { PointMarks, type PointMark } from '../../charts/PointMarks.tsx';
import type { Series } from '../../charts/series.ts';
import { useShades } from '../../charts/shades.ts';
import { useLab } from '../../state/lab.ts';
import type { Drawn } from './usePlotData.ts';

type Props = Drawn<BougnouxPlotData> & { room: Bounds; hatch: string };

const OFFSETS = [
  ['priorDx1', 'priorDy1'],
  ['priorDx2', 'priorDy2'],
] as const;

/** Bougnoux's answer over the image, with the assumed principal point as a handle. */
export function FieldPlot({ input, data, room, hatch }: Props) {
  const { problem, images, truth, playback } = input;
  const { camera, ranges, middle, bands } = data;
  const [dxName, dyName] = OFFSETS[problem.sharedCamera ? 0 : camera];
  const dx = useLab((lab) => lab.settings[dxName]);
  const dy = useLab((lab) => lab.settings[dyName]);
  const change = useLab((lab) => lab.change);
  const shade = useShades();
  const { width, height } = images[camera];
  const most = inset(room, { left: 36, right: 52, top: 17, bottom: 32 });
  const fit = Math.max(Math.min((most.right - most.left) / width, (most.bottom - most.top) / height), 0);
  const left = (most.left + most.right - fit * width) / 2;
  const area = { left, right: left + fit * width, top: most.top, bottom: most.top + fit * height };
  const f = `f${SUBSCRIPTS[camera]}`;
  const ticks = [-1, 0, 1].map((power) => ({
    position: 0.5 + 0.4 * power,
    label: significant(Math.round(middle * 2 ** (power * data.octaves)), 4),
  }));

  function mark(series: Series, cameras: Pair<Camera>): PointMark {
    const [x, y] = [cameras[camera].cx - width / 2, cameras[camera].cy - height / 2];
    return { series, at: [x, y], value: `(${fixed(x, 0)}, ${fixed(y, 0)})` };
  }
  const marks: PointMark[] = [
    ...(playback?.index ? [mark(playback.method, currentIterate(input).cameras)] : []),
    ...(truth ? [{ ...mark('truth', truth.cameras), label: 'true', side: [-1, 1] as const }] : []),
    { at: [dx, dy], label: 'assumed' },
  ];
  return (
    <Plot area={area} x={ranges[0]} y={[ranges[1][1], ranges[1][0]]}>
      <Note x={area.left} textAnchor="start" text={`‒ ‒ gives the ${truth ? 'true' : 'prior'} ${f}`} />
      <Note x={area.right + 7} textAnchor="start" text={`${f} (px)`} />
      <Clipped>
        <Box fill={hatch} />
        {bands.map(({ above, rings }, band) => (
          <Curves key={above} lines={rings} fillRule="evenodd" fill={shade((band + 0.5) / bands.length)} />
        ))}
        <Curves lines={data.middleLine} stroke="var(--ink)" strokeDasharray="4 3" />
      </Clipped>
      <YAxis ticks={4} grid={false} />
      <XAxis ticks={3} label={`assumed c${SUBSCRIPTS[camera]}, px from centre`} />
      <ColourBar x={area.right + 7} {...area} label="" ticks={ticks} colour={shade} />
      <PointMarks marks={marks} />
      <Handle
        at={[dx, dy]}
        label={`Assumed principal point of image ${camera + 1}: x ${fixed(dx)} px, y ${fixed(dy)} px from the centre`}
        step={1}
        onMove={([x, y]) => change({ [dxName]: Number(x.toFixed(1)), [dyName]: Number(y.toFixed(1)) })}
      />
    </Plot>
  );
}
