import { counted } from '../../../src/format-number.ts';
import type { LambdaPlane } from '../../../src/inspect/lambda-plane.ts';
import { placeOn } from '../../../src/inspect/zero-curve.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { inset, type Bounds } from '../../charts/bounds.ts';
import { Marker } from '../../charts/Marker.tsx';
import { At, Clipped, Curves, Note } from '../../charts/marks.tsx';
import { Plot, usePlot, type DataPoint } from '../../charts/Plot.tsx';
import { PointMarks, type PointMark } from '../../charts/PointMarks.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { clusters, ticksOn } from './lambda-marks.ts';

type Props = { data: LambdaPlane; view: 'whole' | 'closeUp'; onPick: (root: number) => void };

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

function Contents({ data, view, onPick }: Props) {
  const { area, toScreen } = usePlot();
  const { roots, examined } = data;
  const { axes, curves } = data[view];
  const whole = view === 'whole';
  const place = ([first, second]: DataPoint): DataPoint => [
    placeOn(axes[0], first),
    placeOn(axes[1], second),
  ];
  const seen = roots
    .map(({ multipliers, valid }, index) => ({ index, valid, at: place(multipliers) }))
    .filter(({ at }) => at.every((share) => share >= 0 && share <= 1));
  const relative = axes.some(({ centre }) => centre !== 0);
  const aboutPrior = !whole && !relative;
  const least = roots[0] ? Math.abs(roots[0].multipliers[0]) + Math.abs(roots[0].multipliers[1]) : 0;
  const diamond = [0, 1, 0, -1].map((a, k) => place([a * least, [1, 0, -1, 0][k] * least]));
  const name = relative ? 'Δλ' : 'λ';
  const labels = clusters(
    seen.map(({ at }) => toScreen(at)),
    13,
  ).map((group): PointMark => ({
    at: seen[group[0]].at,
    label: group.map((member) => seen[member].index + 1).join(', '),
  }));
  if (aboutPrior) labels.push({ series: 'prior', at: place([0, 0]), label: 'prior' });
  return (
    <>
      <Note text={whole ? `${counted(roots.length, 'root')}, log scales` : 'close-up, linear'} />
      <Note x={area.left - 5} text={`${name}₂`} />
      <YAxis {...ticksOn(axes[1], 20 / (area.bottom - area.top))} />
      <XAxis {...ticksOn(axes[0], 38 / (area.right - area.left))} label={`${name}₁`} grid />
      <Clipped>
        {aboutPrior && <Curves lines={[diamond]} fill={CHOSEN} fillOpacity={0.12} />}
        {curves.map((lines, k) => (
          <Curves
            key={k}
            lines={lines}
            stroke={CURVES[k].colour}
            strokeWidth={CURVES[k].width}
            strokeLinecap="round"
            strokeLinejoin="round"
          />
        ))}
      </Clipped>
      {seen.toReversed().map(({ index, valid, at }) => (
        <At key={index} point={at} className="root" onClick={() => onPick(index)}>
          <circle r={8} fill="transparent" stroke={whole && index === examined ? 'var(--ink)' : 'none'} />
          {index === 0 && <Marker series="iterative" scale={valid ? 1.3 : 1.9} />}
          {!valid && <path className="halo" d={CROSS} fill="var(--bad)" transform="scale(0.8)" />}
          {valid && index > 0 && <path className="halo" d={DOT} fill="var(--ink)" transform="scale(0.8)" />}
        </At>
      ))}
      <PointMarks marks={labels} />
    </>
  );
}

/** The curves are traced in places along the axes, from 0 to 1, so those are the plot's coordinates. */
export function LambdaPlot({ room, ...props }: Props & { room: Bounds }) {
  const whole = props.view === 'whole';
  const area = inset(room, { left: whole ? 44 : 52, right: whole ? 14 : 8, top: 17, bottom: 32 });
  return (
    <Plot area={area} x={[0, 1]} y={[0, 1]}>
      <Contents {...props} />
    </Plot>
  );
}
