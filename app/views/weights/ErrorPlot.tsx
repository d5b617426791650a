import { errorText, weightText } from '../../../src/experiments/weights/advice.ts';
import type { CurvePoint, WeightCurve } from '../../../src/experiments/weights/curve.ts';
import { studySample, type Study } from '../../../src/experiments/weights/study.ts';
import { scientific, significant } from '../../../src/format-number.ts';
import { XAxis, YAxis } from '../../charts/Axes.tsx';
import { logTicks } from '../../charts/axis-ranges.ts';
import { Figure } from '../../charts/Figure.tsx';
import { Handle } from '../../charts/Handle.tsx';
import { spreadLabels } from '../../charts/labels.ts';
import { Marker } from '../../charts/Marker.tsx';
import { Curves, Rule } from '../../charts/marks.tsx';
import { Picker, type Target } from '../../charts/Picker.tsx';
import { Plot, usePlot, type DataPoint } from '../../charts/Plot.tsx';
import { seriesStyle, strokeOf } from '../../charts/series.ts';
import { openInExplore } from '../../state/navigation.ts';
import { ask } from './question.ts';

type Props = { study: Study; curve: WeightCurve; cursor: CurvePoint };

/** The strip below the plot in which failures are drawn, and the margin in which the lines are named. */
const [FAILURE_STRIP, NAMES] = [26, 72];
/** Per cent. A smaller error is drawn here. */
const MIN_ERROR = 0.01;

const shown = (error: number): number => Math.max(100 * error, MIN_ERROR);

export const nearestPoint = ({ points }: WeightCurve, weight: number): CurvePoint =>
  points.reduce((best, point) =>
    Math.abs(Math.log(point.weight / weight)) < Math.abs(Math.log(best.weight / weight)) ? point : best,
  );

export const pointText = ({ typical, worst, failures }: CurvePoint, count: number): string =>
  `typical ${errorText(typical)}, 90th percentile ${errorText(worst)}, ${failures} of ${count} failed`;

function Names({ study, curve }: Omit<Props, 'cursor'>) {
  const { area, y } = usePlot();
  const { colour } = seriesStyle(study.method);
  const last = curve.points[curve.points.length - 1];
  const names = [
    { text: 'typical', error: last.typical, colour },
    { text: '90th percentile', error: last.worst, colour },
    { text: 'Prior alone', error: curve.prior.typical, colour: seriesStyle('prior').colour },
    { text: 'Bougnoux', error: curve.bougnoux.typical, colour: seriesStyle('bougnoux').colour },
  ];
  const heights = spreadLabels(
    names.map(({ error }) => y(shown(error))),
    12,
    area.top,
    area.bottom,
  );
  return names.map(({ text, colour: fill }, index) => (
    <text
      key={text}
      x={area.right + 4}
      y={heights[index] + 4}
      fill={fill}
      fontSize={text.length > 12 ? 9.5 : undefined}
    >
      {text}
    </text>
  ));
}

/** Each weight's share of failures, as a bar. */
function Failures({ curve: { points, count } }: Pick<Props, 'curve'>) {
  const { area, x } = usePlot();
  const most = Math.max(...points.map(({ failures }) => failures));
  const [floor, tallest] = [area.bottom + FAILURE_STRIP, FAILURE_STRIP - 6];
  const bar = ({ weight, failures }: CurvePoint) =>
    failures > 0
      ? `M${x(weight)} ${floor}v${-Math.max(1, (tallest * failures) / Math.max(most, 0.1 * count))}`
      : '';
  return (
    <>
      <path d={points.map(bar).join('')} stroke="var(--bad)" strokeWidth={5} />
      <text x={area.right + 6} y={floor - 13} fill={most > 0 ? 'var(--bad)' : 'var(--muted)'} fontSize={10}>
        <tspan>{most > 0 ? 'failed: up to' : 'failed: none'}</tspan>{' '}
        <tspan x={area.right + 6} dy={11}>
          {most > 0 && `${most} `}of {count}
        </tspan>
      </text>
    </>
  );
}

function Landmarks({ curve: { paper, rule } }: Pick<Props, 'curve'>) {
  const { area, x } = usePlot();
  const marks = [
    { text: 'the paper’s', weight: paper.weight, isLeft: paper.weight <= rule.weight },
    { text: 'the rule’s', weight: rule.weight, isLeft: paper.weight > rule.weight },
  ];
  return marks.map(({ text, weight, isLeft }) => (
    <g key={text}>
      <Rule x={weight} stroke="var(--rule-strong)" strokeDasharray="2 3" />
      <text
        className="halo"
        x={x(weight) + (isLeft ? -4 : 4)}
        y={area.bottom - 5}
        textAnchor={isLeft ? 'end' : 'start'}
        fill="var(--muted)"
      >
        {text}
      </text>
    </g>
  ));
}

function Marks({ study, curve, cursor, width }: Props & { width: number }) {
  const { x, y } = usePlot();
  const { points, count } = curve;
  const { colour } = seriesStyle(study.method);
  const line = (of: 'typical' | 'worst'): DataPoint[] =>
    points.map((point) => [point.weight, shown(point[of])]);

  function targetsOf(column: number): Target[] {
    const point = points[column];
    const { weight, samples } = point;
    const target = (sample: number, what: string) => ({
      open: () => openInExplore(studySample(study, sample, weight), [study.method, 'bougnoux']),
      lines: () => [`Focal weight ${weightText(weight)}`, `Pair ${sample + 1}: ${what}`],
    });
    const failed =
      samples.failed === undefined
        ? []
        : [target(samples.failed, `one of ${point.failures} in ${count} that failed`)];
    return [
      ...failed.map((one) => ({ ...one, at: [weight, y.domain()[0]] as const, drop: FAILURE_STRIP - 5 })),
      {
        ...target(samples.typical, `the typical error, ${errorText(point.typical)}`),
        at: [weight, shown(point.typical)],
        typical: true,
      },
      {
        ...target(samples.worst, `the 90th percentile, ${errorText(point.worst)}`),
        at: [weight, shown(point.worst)],
      },
    ];
  }

  return (
    <>
      <Landmarks curve={curve} />
      <Curves
        lines={[[...line('typical'), ...line('worst').reverse()]]}
        clamped
        fill={colour}
        fillOpacity={0.08}
      />
      <Rule y={shown(curve.prior.typical)} {...strokeOf('prior')} strokeWidth={1.5} />
      <Rule y={shown(curve.bougnoux.typical)} {...strokeOf('bougnoux')} strokeWidth={1.5} />
      <Curves lines={[line('worst')]} clamped stroke={colour} strokeWidth={1.2} />
      <Curves lines={[line('typical')]} clamped stroke={colour} strokeWidth={2.6} strokeLinejoin="round" />
      <Names study={study} curve={curve} />
      <Failures curve={curve} />
      <Rule x={cursor.weight} stroke="var(--ink)" />
      <Marker series={study.method} at={[cursor.weight, shown(cursor.typical)]} scale={1.3} />
      <Picker
        overhang={[0, FAILURE_STRIP]}
        width={width}
        columns={points.length}
        targetsOf={targetsOf}
        columnAt={(weight) => points.indexOf(nearestPoint(curve, weight))}
      />
      <Handle
        at={[cursor.weight, y.domain()[1]]}
        label={`Cursor: a focal weight of ${weightText(cursor.weight)}`}
        step={x(2) - x(1)}
        sideways
        onMove={([weight]) => ask({ weight: nearestPoint(curve, weight).weight })}
      />
    </>
  );
}

export function ErrorPlot({ study, curve, cursor }: Props) {
  const { points, count, prior, bougnoux, rule, paper, best } = curve;
  const weights = [points[0].weight, points[points.length - 1].weight] as const;
  const least = Math.min(...[...points, prior, bougnoux].map(({ typical }) => shown(typical)));
  const most = Math.max(
    ...points.map(({ worst }) => shown(worst)),
    shown(bougnoux.typical),
    shown(prior.typical),
  );
  // In coarse steps, so that the axis seldom moves while the curve sharpens.
  const rungs = [MIN_ERROR / 2, MIN_ERROR, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100];
  const errors = [
    rungs.findLast((rung) => rung < least / 1.3) ?? rungs[0],
    rungs.find((rung) => rung >= most) ?? 100,
  ] as const;
  const described = Object.entries({ 'The best': best, 'The rule’s': rule, 'The paper’s': paper }).map(
    ([name, point]) => `${name}, ${weightText(point.weight)}: ${pointText(point, count)}.`,
  );
  return (
    <Figure
      title="Error against weight"
      description={`${described.join(' ')} Prior alone: ${errorText(prior.typical)}. Bougnoux: ${errorText(bougnoux.typical)}, with ${bougnoux.failures} failures.`}
      exportLegend={[study.method, 'bougnoux', 'prior']}
      hint="Click to open a pair in Explore"
      interactive
    >
      {({ width, height }) => (
        <Plot
          area={{ left: 44, right: width - NAMES, top: 12, bottom: height - 32 - FAILURE_STRIP }}
          x={weights}
          y={errors}
          log="both"
        >
          <YAxis ticks={logTicks(errors, 9)} label="focal error (%)" labelOffset={34} />
          <XAxis
            ticks={logTicks(weights, 14).filter(
              (tick) => Math.abs(Math.log10(tick) % (width < 420 ? 2 : 1)) < 1e-9,
            )}
            format={(weight) => (weight < 0.005 || weight > 500 ? scientific(weight) : significant(weight))}
            label="focal weight, beside 1 for the principal point"
            offset={FAILURE_STRIP}
          />
          <Marks {...{ study, curve, cursor, width }} />
        </Plot>
      )}
    </Figure>
  );
}
