import { uprightPoint } from '../formats/orientation.ts';
import { guessedPrior } from '../formats/read/exif.ts';
import { interpret, type Interpretation } from '../formats/read/interpret.ts';
import type { InputData } from '../formats/types.ts';
import { mapPair, type ImageSize, type Match, type Pair } from '../types.ts';
import { withImportedPrior, withLensesOfOneSize } from './lenses.ts';
import type { Project, ProjectPair, ProjectView, Session, TwoViews } from './types.ts';

/** The only pair of two views, or the one that was opened among more. */
export const openPairOf = ({ project: { views, pairs }, open }: Session): ProjectPair | undefined =>
  views.length === 2 ? pairs[0] : open === undefined ? undefined : pairs[open];

export const twoViewsOf = ({ views }: Project, pair: ProjectPair): TwoViews => ({
  ...pair,
  views: mapPair(pair.views, (view) => views[view]),
});

export const projectOfPair = ({ views, ...measurements }: TwoViews): Project => ({
  views,
  pairs: [{ ...measurements, views: [0, 1] }],
});

/** Puts a changed pair, with its views, in the place of `pair`. */
export function withPair(project: Project, pair: ProjectPair, changed: TwoViews): Project {
  const views = project.views.map((view, index) => changed.views[pair.views.indexOf(index)] ?? view);
  const pairs = project.pairs.map((other) => (other === pair ? { ...changed, views: pair.views } : other));
  return { ...project, views: withLensesOfOneSize(views), pairs };
}

export const pairNames = ({ views, files = [] }: TwoViews): string[] => [
  ...views.flatMap(({ name }) => name ?? []),
  ...files,
];

export function picturesOf({ views: [first, second] }: TwoViews): Pair<string> | undefined {
  return first.picture && second.picture ? [first.picture, second.picture] : undefined;
}

/** The pair in pixels, with what looks wrong in it. */
export function interpretPair({
  views,
  matches,
  coordinates,
  fundamental,
  truePose,
}: TwoViews): Interpretation {
  const result = interpret(
    { matches, F: fundamental?.candidates[fundamental.chosen].F },
    {
      images: mapPair(views, ({ width, height }) => ({ width, height })),
      priors: mapPair(views, (view) => withImportedPrior(view, view.imported).prior),
      coordinates,
      transposed: fundamental?.transposed,
      fundamentalCoordinates: fundamental?.coordinates,
    },
  );
  const [first, second] = views.map(({ truth }) => truth);
  const truth = first && second && { cameras: [first, second] as Pair<typeof first>, pose: truePose };
  return { ...result, dataset: { ...result.dataset, truth } };
}

/** Until the person gives the size. */
const UNSIZED = { width: 0, height: 0 };

/** A prior that was only a guess from the size follows the size. */
export function withSize(view: ProjectView, size: ImageSize): ProjectView {
  if (size.width === view.width && size.height === view.height) return view;
  const isGuess = view.imported.reason === guessedPrior(view).reason;
  const resized = withImportedPrior({ ...view, ...size }, isGuess ? guessedPrior(size) : view.imported);
  const { f } = view.prior.f === view.imported.f ? resized.prior : view.prior;
  return { ...resized, prior: { ...resized.prior, f }, logFocalSigma: view.logFocalSigma };
}

/** Matches that were measured in the stored pixels of these photos, in the upright ones and in the views' order. */
function upright(matches: Match[], photoNames: Pair<string>, views: Pair<ProjectView>): Match[] {
  const isSwapped = photoNames[0] !== photoNames[1] && photoNames[1] === views[0].name;
  return matches.map((match) => {
    const [first, second] = mapPair(views, (view, index) => {
      const at = 2 * (isSwapped ? 1 - index : index);
      return uprightPoint(view, view.orientation ?? 1, match[at], match[at + 1]);
    });
    return [...first, ...second];
  });
}

/** What was read, on top of `base`: the photos that came with it, or the pair that it adds to. */
export function withInput(base: TwoViews | null, input: InputData, files: string[]): TwoViews {
  const { matches, candidates, images, focalPriors, truth, storedPhotos } = input;
  const blank = (size: ImageSize = UNSIZED) => withImportedPrior(size, guessedPrior(size));
  const given = mapPair(base?.views ?? [blank(images?.[0]), blank(images?.[1])], (view, index) => ({
    ...(focalPriors ? withImportedPrior(view, { f: focalPriors[index], reason: 'From the file.' }) : view),
    ...(truth && { truth: truth.cameras[index] }),
  }));
  const camera = input.sharedCamera && (given[0].camera ?? 'file');
  const views = camera ? mapPair(given, (view) => ({ ...view, camera })) : given;
  const fundamental = { candidates, chosen: 0, transposed: false, coordinates: 'pixels' } as const;
  return {
    ...base,
    views,
    files: [...new Set([...(base?.files ?? []), ...files])],
    ...(matches && {
      matches: storedPhotos ? upright(matches, storedPhotos, views) : matches,
      coordinates: undefined,
      edited: undefined,
    }),
    ...(candidates.length > 0 && { fundamental }),
    ...(truth && { truePose: truth.pose }),
  };
}

/** True if the input is the half that the pair lacks: F for its matches, or matches for its F or photos. */
export function completes(pair: TwoViews, { matches, candidates }: InputData): boolean {
  return matches ? candidates.length === 0 && !pair.matches?.length : !pair.fundamental;
}
