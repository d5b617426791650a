import { memo } from 'react';
import { medianFocalError } from '../../../src/analysis/metrics.ts';
import { SPREAD_DRAWS, SPREAD_MATCHES, type Draw } from '../../../src/analysis/types.ts';
import { METHODS, type Method } from '../../../src/calibration/methods.ts';
import { fixed, percent } from '../../../src/format-number.ts';
import { Figure } from '../../charts/Figure.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { useComputed } from '../../state/computed.ts';
import { hasSpread, spread } from '../../state/draws.ts';
import { useLab, type Result } from '../../state/lab.ts';
import { answers, quartiles, SpreadStrip } from './SpreadStrip.tsx';

const Spread = memo(function Spread({ of, draws, current }: { of: Result; draws: Draw[]; current: boolean }) {
  const cameras = of.settings.sharedCamera ? [0] : [0, 1];
  const failures = (method: Method): number => draws.filter((draw) => !draw[method]).length;
  const answersOf = (method: Method) => draws.map((draw) => draw[method]);
  const error = (method: Method) =>
    of.truth && percent(medianFocalError(answersOf(method), of.truth.cameras), 1);
  const description = of.estimates.map(({ method }) => {
    const [q1, median, q3] = quartiles(answers(draws, method, 0)).map((f) => fixed(f, 0));
    const middle = median ? `median f₁ ${median} px, quartiles ${q1} and ${q3}, ` : '';
    const typical = of.truth ? `median error ${error(method)}, ` : '';
    return `${METHODS[method].label}: ${middle}${typical}${failures(method)} of ${draws.length} failed.`;
  });
  const resamples = of.matchCount > SPREAD_MATCHES ? `resamples of ${SPREAD_MATCHES} matches` : 'resamples';
  return (
    <Figure
      title={`Spread over ${SPREAD_DRAWS} ${of.synthetic ? 'noise draws' : resamples}`}
      description={description.join(' ')}
      legend={of.truth ? ['truth', 'prior'] : ['prior']}
    >
      {({ width, height }) => {
        const [left, right, top, bottom] = [54, width - (of.truth ? 82 : 22), 22, height - 31];
        const share = (right - left) / cameras.length;
        return (
          <g opacity={current ? 1 : 0.5} data-complete={current && draws.length === SPREAD_DRAWS}>
            <g className="axis" textAnchor="end">
              {draws.length < SPREAD_DRAWS && (
                <text y={19} textAnchor="start">
                  {draws.length} so far
                </text>
              )}
              {of.truth && (
                <text y={8}>
                  <title>The paper’s focal error of the worse camera. A failure counts as 100%.</title>
                  <tspan x={width - 35}>median</tspan>{' '}
                  <tspan x={width - 35} dy={11}>
                    error
                  </tspan>
                </text>
              )}
              <text x={width} y={19}>
                failed
              </text>
            </g>
            {of.estimates.map(({ method }, index) => {
              const y = top + ((index + 0.5) * (bottom - top)) / of.estimates.length + 4;
              const [failed, { colour, label }] = [failures(method), seriesStyle(method)];
              return (
                <g key={method} textAnchor="end">
                  <text y={y} fill={colour} textAnchor="start">
                    {label}
                  </text>
                  <text x={width - 35} y={y} fill={colour} fontWeight={600}>
                    {error(method)}
                  </text>
                  <text
                    x={width}
                    y={y}
                    fill={failed ? 'var(--bad)' : 'var(--muted)'}
                    fontWeight={failed ? 600 : 400}
                  >
                    {failed}
                  </text>
                </g>
              );
            })}
            {cameras.map((camera) => {
              const from = left + camera * share;
              const area = { left: from + 26, right: from + share - 26, top, bottom };
              return <SpreadStrip key={camera} {...{ of, draws, camera, area }} />;
            })}
          </g>
        );
      }}
    </Figure>
  );
});

export function SpreadPlot() {
  const analysis = useLab((lab) => lab.analysis);
  const none = analysis !== null && !hasSpread(analysis);
  const { of, value, stale, failure } = useComputed(spread, none ? null : analysis);
  if (of) return <Spread of={of} draws={value} current={!stale} />;
  return (
    <p className="placeholder">
      {none ? 'The spread resamples matches, so it needs an F estimated from them.' : (failure ?? 'Drawing…')}
    </p>
  );
}
