import { cameraNameOf, exifCameraOf, focalPrior, guessedPrior, type Exif } from '../formats/read/exif.ts';
import { countMatches, mapPair, type ImageSize, type View, type ViewGraph } from '../types.ts';
import {
  haveOneSize,
  lensesOf,
  withImportedPrior,
  withLens,
  withLensesOfOneSize,
  withLensPriors,
} from './lenses.ts';
import { interpretPair, twoViewsOf } from './pairs.ts';
import type { Project, ProjectView } from './types.ts';

type Photo = { size: ImageSize; exif: Exif; picture: string; orientation: number };

export function viewOfPhoto(name: string, { size, exif, picture, orientation }: Photo): ProjectView {
  const { f, ...about } = focalPrior(exif, size);
  return withImportedPrior(
    {
      name,
      ...size,
      picture,
      orientation,
      exifCamera: exifCameraOf(exif, size),
      cameraName: cameraNameOf(exif),
    },
    { f: Number(f.toFixed(1)), ...about },
  );
}

/** A new photo joins the lens that EXIF shows it to have. Without EXIF, it joins a lens that all the others share. */
export function withViews(known: readonly ProjectView[], added: readonly ProjectView[]): ProjectView[] {
  const hasOneLens = known.length > 1 && lensesOf(known).length === 1;
  const joined = added.reduce(
    (views, view) => {
      const like = views.findIndex(
        (other, place) =>
          haveOneSize(view, other) &&
          other.exifCamera === view.exifCamera &&
          (view.exifCamera || (hasOneLens && place === 0)),
      );
      return withLens([...views, view], views.length, like < 0 ? null : like);
    },
    [...known],
  );
  return withLensesOfOneSize(joined);
}

/** Two views always have their pair, if only to be matched by hand. */
export function withoutViews(project: Project, removed: readonly number[]): Project {
  const kept = [...project.views.keys()].filter((view) => !removed.includes(view));
  const pairs = project.pairs
    .filter(({ views }) => views.every((view) => kept.includes(view)))
    .map((pair) => ({ ...pair, views: mapPair(pair.views, (view) => kept.indexOf(view)) }));
  if (kept.length === 2 && pairs.length === 0) pairs.push({ views: [0, 1], matches: [] });
  return { ...project, views: kept.map((view) => project.views[view]), pairs };
}

/** A file's `truth` stays a reference: only its `prior` becomes one. `places` are those of a subset in the file. */
export function projectOfGraph(name: string, notes: string[], graph: ViewGraph, places?: number[]): Project {
  const views = graph.views.map((view, index): ProjectView => {
    const named = { ...view, name: view.name ?? `View ${(places?.[index] ?? index) + 1}` };
    const { prior, logFocalSigma } = view;
    if (!prior) return withImportedPrior(named, guessedPrior(view));
    return { ...named, prior, imported: { f: prior.f, logFocalSigma, reason: 'From the file.' } };
  });
  return withoutViews({ name, notes, views, pairs: graph.pairs }, []);
}

/** Without what only the page needs, such as the pictures. */
export const plainViews = ({ views }: Project): View[] =>
  withLensPriors(views).map(({ name, width, height, camera, prior, logFocalSigma, truth }) => {
    return { name, width, height, camera, prior, logFocalSigma, truth };
  });

/** What the joint solver reads: every pair's matches, in pixels. */
export function graphOf(project: Project): ViewGraph {
  const pairs = project.pairs.map((pair) => {
    const inPixels = pair.coordinates ? interpretPair(twoViewsOf(project, pair)).dataset : pair;
    return { views: pair.views, matches: inPixels.matches ?? [] };
  });
  return { views: plainViews(project), pairs };
}

export const matchCountOf = ({ pairs }: Project): number =>
  countMatches({ pairs: pairs.map(({ views, matches = [] }) => ({ views, matches })) });

/** What the project is called in a title, an export or a notice. */
export const namesOf = ({ name, views, pairs }: Project): string[] =>
  name !== undefined
    ? [name]
    : [...views.flatMap((view) => view.name ?? []), ...pairs.flatMap(({ files = [] }) => files)];
