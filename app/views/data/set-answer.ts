import { listed } from '../../../src/format-number.ts';
import type { UserSet } from '../../../src/formats/stored/session.ts';
import { median } from '../../../src/math/statistics.ts';
import type { ViewsCalibration } from '../../../src/multiview/types.ts';
import type { ViewPair } from '../../../src/types.ts';
import type { ShownLens } from '../../panels/answer/LensTable.tsx';
import type { Focal, PairRow } from '../../panels/view-graph/PairTable.tsx';
import type { SetResults } from './set-results.ts';
import { lensesOf } from './user-set.ts';

export const nounOf = ({ views }: UserSet): string =>
  views.every(({ picture }) => picture) ? 'photo' : 'view';

/** Such as "Photos 1, 2 and 5". */
export function labelOf(set: UserSet, lens: number[]): string {
  const noun = nounOf(set);
  if (lens.length === set.views.length) return `All ${lens.length} ${noun}s`;
  return `${noun[0].toUpperCase()}${noun.slice(1)}${lens.length > 1 ? 's' : ''} ${listed(lens.map((view) => String(view + 1)))}`;
}

/** Each lens of which a view was placed. */
export function lensesOfSet(set: UserSet, { cameras, intervals, distortion }: ViewsCalibration): ShownLens[] {
  return lensesOf(set.views).flatMap((lens) => {
    const placed = lens.filter((view) => cameras?.[view]);
    if (placed.length === 0) return [];
    const [view] = placed;
    const references = placed.flatMap((each) => set.views[each].truth?.f ?? []);
    return {
      label: labelOf(set, placed),
      image: set.views[view],
      f: cameras![view]!.f,
      interval: intervals?.[view],
      distortion: distortion[view],
      reference: references.length > 0 ? median(references) : undefined,
    };
  });
}

/** A view that was not placed is compared with its prior. */
function jointOf({ views }: UserSet, calibration: ViewsCalibration | undefined, view: number): Focal {
  const f = calibration?.cameras?.[view]?.f ?? views[view].prior.f;
  return { f, interval: calibration?.intervals?.[view] ?? [f, f] };
}

export function rowOf(set: UserSet, pair: ViewPair, { calibration, estimates }: SetResults): PairRow {
  const { views, matches } = pair;
  const [estimate, joint] = [estimates.get(pair), calibration?.pairs[set.pairs.indexOf(pair)]];
  const lenses = lensesOf(views.map((view) => set.views[view]));
  const focals = lenses.flatMap(([camera]) =>
    estimate?.cameras && estimate.intervals
      ? {
          own: { f: estimate.cameras[camera].f, interval: estimate.intervals[camera] },
          joint: jointOf(set, calibration, views[camera]),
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
