import { scaleLinear } from 'd3-scale';
import { quantileOfSorted } from '../../../src/math/statistics.ts';
import { METHODS, type Method } from '../../../src/calibration/methods.ts';
import { AxisBottom, type Frame } from '../../charts/Axes.tsx';
import { Dots } from '../../charts/Dots.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { Marker } from '../../charts/Marker.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { useLab, type Result } from '../../state/lab.ts';
import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import { SPREAD_DRAWS, SPREAD_MATCHES, type Draw } from '../../../src/analysis/types.ts';
import { focalRange } from '../../charts/axis-ranges.ts';

const answers = (draws: Draw[], method: Method, camera: number): number[] =>
  draws.flatMap((draw) => draw[method]?.[camera] ?? []);

function quartiles(values: number[]): number[] {
  const sorted = Float64Array.from(values).sort();
  return values.length === 0 ? [] : [0.25, 0.5, 0.75].map((share) => quantileOfSorted(sorted, share));
}

/** Evenly scattered between −½ and ½, and the same for a draw however many follow it. */
const jitter = (index: number): number => ((index * 0.618034) % 1) - 0.5;

type StripsProps = { of: Result; draws: Draw[]; camera: number; frame: Frame };

function Strips({ of, draws, camera, frame }: StripsProps) {
  const [low, high] = focalRange(of, camera);
  const x = scaleLinear([low, high], [frame.left, frame.right]).clamp(true);
  const row = (frame.bottom - frame.top) / of.estimates.length;
  const references = { prior: of.priors[camera].f, truth: of.truth?.cameras[camera].f };
  return (
    <g>
      <AxisBottom
        frame={frame}
        scale={x}
        ticks={x.ticks(2)}
        label={`f${of.settings.sharedCamera ? '' : SUBSCRIPTS[camera]} (px)`}
      />
      {(['prior', 'truth'] as const).map((series) => {
        const [f, { colour, dash }] = [references[series], seriesStyle(series)];
        return (
          f !== undefined &&
          f >= low &&
          f <= high && (
            <path
              key={series}
              d={`M${x(f)} ${frame.top}V${frame.bottom}`}
              stroke={colour}
              strokeDasharray={dash}
            />
          )
        );
      })}
      {of.estimates.map(({ method }, index) => {
        const values = answers(draws, method, camera);
        const [q1, median, q3] = quartiles(values);
        const y = frame.top + (index + 0.5) * row;
        const { colour } = seriesStyle(method);
        const dots = values.flatMap((f, draw) =>
          f < low || f > high ? [] : [[x(f), y + 0.6 * row * jitter(draw)] as const],
        );
        const [below, above] = [values.filter((f) => f < low).length, values.filter((f) => f > high).length];
        return (
          values.length > 0 && (
            <g key={method}>
              <Dots points={dots} radius={1.1} colour={colour} opacity={0.5} />
              <path d={`M${x(q1)} ${y}H${x(q3)}`} stroke={colour} strokeWidth={3} />
              <Marker series={method} x={x(median)} y={y} />
              <g className="halo" fontSize={10}>
                {below > 0 && (
                  <text x={frame.left - 2} y={y + 3.5} fill={colour} textAnchor="end">
                    ←{below}
                  </text>
                )}
                {above > 0 && (
                  <text x={frame.right + 2} y={y + 3.5} fill={colour}>
                    {above}→
                  </text>
                )}
              </g>
            </g>
          )
        );
      })}
    </g>
  );
}

export function SpreadPlot() {
  const spread = useLab((lab) => lab.spread);
  const current = useLab((lab) => lab.spread?.of === lab.analysis);
  const none = useLab(({ analysis }) => Boolean(analysis?.data && (analysis.data.dataset.F || !analysis.F)));
  if (!spread) {
    return (
      <p className="placeholder">
        {none ? 'The spread resamples matches, so it needs an F estimated from them.' : 'Drawing…'}
      </p>
    );
  }
  const { of, draws } = spread;
  const cameras = of.settings.sharedCamera ? [0] : [0, 1];
  const failures = (method: Method): number => draws.filter((draw) => !draw[method]).length;
  const description = of.estimates.map(({ method }) => {
    const [q1, median, q3] = quartiles(answers(draws, method, 0)).map((f) => fixed(f, 0));
    const middle = median ? `median f₁ ${median} px, quartiles ${q1} and ${q3}, ` : '';
    return `${METHODS[method].label}: ${middle}${failures(method)} of ${draws.length} failed.`;
  });
  const resamples = of.matchCount > SPREAD_MATCHES ? `resamples of ${SPREAD_MATCHES} matches` : 'resamples';
  return (
    <Figure
      title={`Spread over ${SPREAD_DRAWS} ${of.synthetic ? 'noise draws' : resamples}`}
      description={description.join(' ')}
      legend={of.truth ? ['truth', 'prior'] : ['prior']}
    >
      {({ width, height }) => {
        const [left, right, top, bottom] = [54, width - 22, 12, height - 31];
        const share = (right - left) / cameras.length;
        return (
          <g opacity={current ? 1 : 0.5} data-complete={current && draws.length === SPREAD_DRAWS}>
            {draws.length < SPREAD_DRAWS && (
              <text y={8} fill="var(--muted)">
                {draws.length} so far
              </text>
            )}
            <text x={width} y={8} textAnchor="end" fill="var(--muted)">
              failed
            </text>
            {of.estimates.map(({ method }, index) => {
              const y = top + ((index + 0.5) * (bottom - top)) / of.estimates.length + 4;
              const failed = failures(method);
              return (
                <g key={method}>
                  <text y={y} fill={seriesStyle(method).colour}>
                    {METHODS[method].label}
                  </text>
                  <text
                    x={width}
                    y={y}
                    textAnchor="end"
                    fill={failed ? 'var(--bad)' : 'var(--muted)'}
                    fontWeight={failed ? 600 : 400}
                  >
                    {failed}
                  </text>
                </g>
              );
            })}
            {cameras.map((camera) => {
              const frame = {
                left: left + camera * share + 26,
                right: left + (camera + 1) * share - 26,
                top,
                bottom,
              };
              return <Strips key={camera} {...{ of, draws, camera, frame }} />;
            })}
          </g>
        );
      }}
    </Figure>
  );
}
