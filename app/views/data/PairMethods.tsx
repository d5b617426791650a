import { METHODS } from '../../../src/calibration/methods.ts';
import { fixed } from '../../../src/format-number.ts';
import { median } from '../../../src/math/statistics.ts';
import { lensOf } from '../../../src/project/lenses.ts';
import type { Project, ProjectPair } from '../../../src/project/types.ts';
import { seriesStyle } from '../../charts/series.ts';
import { SeriesName } from '../../charts/Swatch.tsx';
import { PAPER_METHODS } from '../../state/setup.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import type { PairEstimate } from '../../workers/sets.worker.ts';
import { labelOf } from './set-answer.ts';

type Props = { project: Project; estimates: Map<ProjectPair, PairEstimate> };

/** The paper's method and Bougnoux take two photos at a time: what they make of the first lens, over its pairs. */
export function PairMethods({ project, estimates }: Props) {
  const lens = lensOf(project.views, project.pairs.at(0)?.views[0] ?? 0);
  const solved = [...estimates].flatMap(([{ views }, { others }]) => {
    const camera = views.findIndex((view) => lens.includes(view));
    return camera < 0 ? [] : { camera, others };
  });
  const rows = PAPER_METHODS.map((method) => {
    const focals = solved.flatMap(
      ({ camera, others }) => others.find((other) => other.method === method)?.cameras?.[camera].f ?? [],
    );
    return [
      <span key={method} style={{ color: seriesStyle(method).colour }} title={METHODS[method].summary}>
        <SeriesName series={method} />
      </span>,
      fixed(focals.length > 0 ? median(focals) : undefined, 0),
      `${focals.length} of ${solved.length}`,
    ];
  });
  const subject = `${lens.length < project.views.length ? `${labelOf(project, lens)}, two` : 'Two'} at a time`;
  return (
    <DataTable label="Two at a time" header={[subject, 'Median f (px)', 'Pairs answered']} rows={rows} />
  );
}
