import type { FocalEvidence } from '../../../src/calibration/types.ts';
import { fixed } from '../../../src/format-number.ts';
import { sideOf, student, type Spread } from '../../../src/model/lens-prior.ts';
import type { Pair } from '../../../src/types.ts';
import { XAxis } from '../../charts/Axes.tsx';
import { logTicks } from '../../charts/axis-ranges.ts';
import { Figure } from '../../charts/Figure.tsx';
import { spreadLabels, textWidth } from '../../charts/labels.ts';
import { Box, Curves, Note, Rule } from '../../charts/marks.tsx';
import { Plot, usePlot, type DataPoint, type Domain } from '../../charts/Plot.tsx';
import { seriesStyle, strokeOf } from '../../charts/series.ts';

/** One unknown focal length. Without `evidence`, as for a planar scene, every f fits equally well. */
export type FocalCurves = {
  name: string;
  f: number;
  interval: Pair<number>;
  evidence?: FocalEvidence;
  prior: { f: number; spread: Spread; label: string };
  /** Other values of f to mark, such as that of EXIF. */
  marks: { f: number; label: string }[];
};

const COLOUR = seriesStyle('refined').colour;
const LEGEND = [
  { label: 'matches', colour: 'var(--accent)' },
  { label: 'prior', colour: seriesStyle('prior').colour, dash: seriesStyle('prior').dash },
  { label: 'both', colour: COLOUR, marker: 'M-7 5Q-3 5-2-2T2-2 7 5z' },
];
const STEPS = 160;
/** In widths of the prior, and as a factor beyond everything that is marked. */
const REACH = { prior: 1.5, margin: 1.2 };

function domainOf({ interval, prior, marks }: FocalCurves): Domain {
  const spread = Math.exp(REACH.prior * Math.min(prior.spread.sigma, 0.5));
  const values = [...interval, prior.f / spread, prior.f * spread, ...marks.map(({ f }) => f)];
  return [Math.min(...values) / REACH.margin, Math.max(...values) * REACH.margin];
}

function Labels({ f, prior, marks }: FocalCurves) {
  const { x, area } = usePlot();
  const labels = [
    { f, label: `${fixed(f, 0)} px`, fill: COLOUR },
    { ...prior, fill: 'var(--muted)' },
    ...marks.map((mark) => ({ ...mark, fill: 'var(--ink)' })),
  ];
  const gap = Math.max(...labels.map(({ label }) => textWidth(label))) + 4;
  const places = spreadLabels(
    labels.map((label) => x(label.f)),
    gap,
    area.left + gap / 2,
    area.right - gap / 2,
  );
  return labels.map(({ f: value, label, fill }, index) => (
    <g key={index}>
      <path d={`M${x(value)} ${area.top}L${places[index]} ${area.top - 5}`} stroke={fill} />
      <text
        x={places[index]}
        y={area.top - 8}
        textAnchor="middle"
        fill={fill}
        fontWeight={index === 0 ? 600 : 400}
      >
        {label}
      </text>
    </g>
  ));
}

type RowProps = { curves: FocalCurves; top: number; bottom: number; width: number };

function Row({ curves, top, bottom, width }: RowProps) {
  const { name, f, interval, evidence, prior, marks } = curves;
  const [low, high] = domainOf(curves);
  const grid = Array.from({ length: STEPS + 1 }, (_, step) => low * (high / low) ** (step / STEPS));
  const priorCurve = grid.map((at): DataPoint => [
    at,
    Math.exp(-student(sideOf(prior.spread, at - prior.f), Math.log(at / prior.f) ** 2).cost),
  ]);
  const along = (heights: number[]) =>
    heights
      .map((height, index): DataPoint => [evidence!.f[index], height])
      .filter(([at]) => at >= low && at <= high);
  const likelihood = evidence ? along(evidence.likelihood) : grid.map((at): DataPoint => [at, 1]);
  const posterior = evidence ? along(evidence.posterior) : priorCurve;
  const outline =
    posterior.length > 0
      ? [[posterior[0][0], 0] as const, ...posterior, [posterior.at(-1)![0], 0] as const]
      : [];
  return (
    <Plot
      area={{ left: 4, right: width - 44, top: top + 20, bottom: bottom - 18 }}
      x={[low, high]}
      y={[0, 1.06]}
      log="x"
    >
      <Curves lines={[outline]} fill={COLOUR} fillOpacity={0.28} />
      <Curves lines={[priorCurve]} {...strokeOf('prior')} strokeWidth={1.3} />
      <Curves lines={[likelihood]} stroke="var(--accent)" strokeWidth={1.6} />
      <Rule x={prior.f} stroke="var(--muted)" strokeDasharray="1 3" />
      {marks.map((mark) => (
        <Rule key={mark.label} x={mark.f} {...strokeOf('truth')} />
      ))}
      <Rule x={f} stroke={COLOUR} strokeWidth={1.6} />
      <XAxis ticks={logTicks([low, high])} />
      <Box x={interval} y={[0, 0.055]} fill={COLOUR} />
      <Labels {...curves} />
      <Note x={width} y={bottom - 15} text={`${name} (px)`} />
    </Plot>
  );
}

const describe = ({ name, interval: [low, high], prior }: FocalCurves): string =>
  `The matches and a prior of ${fixed(prior.f, 0)} px put ${name} between ${fixed(low, 0)} and ${fixed(high, 0)} px.`;

/** How well each focal length fits: by the matches alone, by the prior, and by both, which gives the interval. */
export function EvidencePlot({ focals }: { focals: FocalCurves[] }) {
  return (
    <Figure title="Evidence" legend={LEGEND} description={focals.map(describe).join(' ')}>
      {({ width, height }) =>
        focals.map((curves, index) => (
          <Row
            key={curves.name}
            curves={curves}
            top={(index * height) / focals.length}
            bottom={((index + 1) * height) / focals.length}
            width={width}
          />
        ))
      }
    </Figure>
  );
}
