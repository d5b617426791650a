import { METHODS } from '../../../src/calibration/methods.ts';
import { fixed } from '../../../src/format-number.ts';
import { median } from '../../../src/math/statistics.ts';
import { lensOf } from '../../../src/project/lenses.ts';
import type { Project, ProjectPair } from '../../../src/project/types.ts';
import { seriesStyle } from '../../charts/series.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { PAPER_METHODS } from '../../state/setup.ts';
import type { PairEstimate } from '../../workers/sets.worker.ts';
import { labelOf } from './set-answer.ts';

/** The paper's method and Bougnoux take two photos at a time: what they make of the first lens, over its pairs. */
export function PairMethods({
  project,
  estimates,
}: {
  project: Project;
  estimates: Map<ProjectPair, PairEstimate>;
}) {
  const lens = lensOf(project.views, project.pairs.at(0)?.views[0] ?? 0);
  const solved = [...estimates].flatMap(([{ views }, { others }]) => {
    const camera = views.findIndex((view) => lens.includes(view));
    return camera < 0 ? [] : { camera, others };
  });
  return (
    <table className="data-table" aria-label="Two at a time">
      <thead>
        <tr>
          <th scope="col">
            {lens.length < project.views.length ? `${labelOf(project, lens)}, two` : 'Two'} at a time
          </th>
          <th scope="col">Median f (px)</th>
          <th scope="col">Pairs answered</th>
        </tr>
      </thead>
      <tbody>
        {PAPER_METHODS.map((method) => {
          const focals = solved.flatMap(
            ({ camera, others }) =>
              others.find((other) => other.method === method)?.cameras?.[camera].f ?? [],
          );
          return (
            <tr key={method}>
              <th scope="row" style={{ color: seriesStyle(method).colour }} title={METHODS[method].summary}>
                <Swatch series={method} /> {METHODS[method].label}
              </th>
              <td>{fixed(focals.length > 0 ? median(focals) : undefined, 0)}</td>
              <td>
                {focals.length} of {solved.length}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
