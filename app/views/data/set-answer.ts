import { describeDistortion } from '../../../src/calibration/verdict/distortion.ts';
import { listed } from '../../../src/format-number.ts';
import { median } from '../../../src/math/statistics.ts';
import type { ViewsCalibration } from '../../../src/multiview/types.ts';
import { lensesOf } from '../../../src/project/lenses.ts';
import type { Project, ProjectPair } from '../../../src/project/types.ts';
import type { ShownLens } from '../../panels/answer/LensTable.tsx';
import type { Focal, PairRow } from '../../panels/view-graph/PairTable.tsx';
import type { PairEstimate } from '../../workers/sets.worker.ts';

export const nounOf = ({ views }: Project): string =>
  views.every(({ picture }) => picture) ? 'photo' : 'view';

/** Such as "Photos 1, 2 and 5". */
export function labelOf(project: Project, lens: number[]): string {
  const noun = nounOf(project);
  if (lens.length === project.views.length) return `All ${lens.length} ${noun}s`;
  return `${noun[0].toUpperCase()}${noun.slice(1)}${lens.length > 1 ? 's' : ''} ${listed(lens.map((view) => String(view + 1)))}`;
}

/** Each lens of which a view was placed. */
export function lensesOfSet(
  project: Project,
  { cameras, intervals, distortion, distortionIntervals }: ViewsCalibration,
): ShownLens[] {
  return lensesOf(project.views).flatMap((lens) => {
    const placed = lens.filter((view) => cameras?.[view]);
    if (placed.length === 0) return [];
    const [view] = placed;
    const references = placed.flatMap((each) => project.views[each].truth?.f ?? []);
    return {
      label: labelOf(project, placed),
      view,
      image: project.views[view],
      f: cameras![view]!.f,
      interval: intervals?.[view],
      distortion: describeDistortion(distortion[view]!, distortionIntervals[view]!),
      reference: references.length > 0 ? median(references) : undefined,
    };
  });
}

/** A view that was not placed is compared with its prior. */
function jointOf({ views }: Project, calibration: ViewsCalibration | undefined, view: number): Focal {
  const f = calibration?.cameras?.[view]?.f ?? views[view].prior.f;
  return { f, interval: calibration?.intervals?.[view] ?? [f, f] };
}

export function rowOf(
  project: Project,
  pair: ProjectPair,
  calibration?: ViewsCalibration,
  estimate?: PairEstimate,
): PairRow {
  const { views, matches = [] } = pair;
  const joint = calibration?.pairs[project.pairs.indexOf(pair)];
  const lenses = lensesOf(views.map((view) => project.views[view]));
  const focals = lenses.flatMap(([camera]) =>
    estimate?.cameras && estimate.intervals
      ? {
          own: { f: estimate.cameras[camera].f, interval: estimate.intervals[camera] },
          joint: jointOf(project, calibration, views[camera]),
        }
      : [],
  );
  return {
    views,
    matchCount: matches.length,
    focals: estimate && focals,
    critical: joint?.critical ?? null,
    dropped: joint?.inliers.length === 0,
  };
}
