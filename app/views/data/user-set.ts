import { exifCameraOf, focalPrior, guessedPrior, type FocalPrior } from '../../../src/formats/read/exif.ts';
import type { SetView, UserData, UserSet } from '../../../src/formats/stored/session.ts';
import { priorsOf } from '../../../src/synthetic/priors.ts';
import type { Settings } from '../../../src/synthetic/settings.ts';
import { mapPair, type ImageSize, type View, type ViewGraph, type ViewPair } from '../../../src/types.ts';
import type { DecodedPhoto } from '../../workers/photos/decode.ts';
import { settingsFor } from './user-data.ts';

/** Whether two views can have one focal length in pixels. One may be turned on its side. */
export const haveOneSize = (a: ImageSize, b: ImageSize): boolean =>
  a.width + a.height === b.width + b.height && (a.width === b.width || a.width === b.height);

/** The views of each lens, in the order of their first. */
export function lensesOf(views: readonly View[]): number[][] {
  const firsts = views.map(({ camera }, view) =>
    camera === undefined ? view : views.findIndex((other) => other.camera === camera),
  );
  return [...new Set(firsts)].map((first) => [...views.keys()].filter((view) => firsts[view] === first));
}

export function withImportedPrior<V extends ImageSize>(view: V, imported: FocalPrior) {
  const { f, logFocalSigma } = imported;
  return { ...view, imported, prior: { f, cx: view.width / 2, cy: view.height / 2 }, logFocalSigma };
}

/** The prior of `lens` for another view of it. A principal point does not carry over to a view on its side. */
export function withPriorOf(
  view: SetView,
  lens: Pick<SetView, 'width' | 'prior' | 'logFocalSigma'>,
): SetView {
  const prior = view.width === lens.width ? lens.prior : { ...view.prior, f: lens.prior.f };
  return { ...view, prior, logFocalSigma: lens.logFocalSigma };
}

/** One view takes the lens and the prior of the view `like`; with null, a lens of its own and its own prior. */
export function withLens(views: readonly SetView[], moved: number, like: number | null): SetView[] {
  const lenses = lensesOf(views);
  const lensOf = (view: number): string => String(lenses.findIndex((lens) => lens.includes(view)));
  return views.map((view, index) => {
    if (index !== moved) return { ...view, camera: lensOf(index) };
    if (like === null) return { ...withImportedPrior(view, view.imported), camera: undefined };
    return { ...withPriorOf(view, views[like]), camera: lensOf(like) };
  });
}

/** All the views share the lens whose prior is known best, or else each gets its own. */
export function withOneLens(views: readonly SetView[], shared: boolean): SetView[] {
  const widths = views.map(({ logFocalSigma = Infinity }) => logFocalSigma);
  const like = shared ? widths.indexOf(Math.min(...widths)) : null;
  return views.reduce((changed, _, view) => withLens(changed, view, like), [...views]);
}

/** A new photo joins the lens that EXIF shows it to have. Without EXIF, it joins a lens that all the others share. */
export function withPhotos(known: readonly SetView[], names: string[], photos: DecodedPhoto[]): SetView[] {
  const hasOneLens = lensesOf(known).length === 1;
  return photos.reduce(
    (views, { size, exif, picture, orientation }, index) => {
      const exifCamera = exifCameraOf(exif, size);
      const view = withImportedPrior(
        { name: names[index], ...size, picture, orientation, exifCamera },
        focalPrior(exif, size),
      );
      const like = views.findIndex(
        (other, place) =>
          haveOneSize(view, other) &&
          other.exifCamera === exifCamera &&
          (exifCamera || (hasOneLens && place === 0)),
      );
      return withLens([...views, view], views.length, like < 0 ? null : like);
    },
    [...known],
  );
}

/** A file's `truth` stays a reference: only its `prior` becomes one. `places` are those of a subset in the file. */
export function setOfGraph(
  name: string,
  notes: string[],
  { views, pairs }: ViewGraph,
  places?: number[],
): UserSet {
  const setViews = views.map((view, index): SetView => {
    const named = { ...view, name: view.name ?? `View ${(places?.[index] ?? index) + 1}` };
    const { prior, logFocalSigma } = view;
    if (!prior) return withImportedPrior(named, guessedPrior(view));
    return { ...named, prior, imported: { f: prior.f, logFocalSigma, reason: 'From the file.' } };
  });
  return { names: [name], notes, views: setViews, pairs };
}

/** Without what only the page needs, such as the pictures. */
export const plainViews = (views: readonly SetView[]): View[] =>
  views.map(({ name, width, height, camera, prior, logFocalSigma, truth }) => {
    return { name, width, height, camera, prior, logFocalSigma, truth };
  });

/** The two views of a pair, with the priors that are set for it. */
export function viewsOfPair(data: UserData, settings: Settings): SetView[] {
  const priors = priorsOf(settings, data.images);
  const sharesLens = settings.sharedCamera && haveOneSize(...data.images);
  return data.images.map((size, index) => ({
    name: data.names[index] ?? `Photo ${index + 1}`,
    ...size,
    camera: sharesLens ? '0' : undefined,
    prior: priors[index],
    logFocalSigma: settings.logFocalSigma || undefined,
    imported: data.priors[index],
    truth: data.truth?.cameras[index],
    picture: data.pictures?.[index],
    orientation: data.orientations?.[index],
    exifCamera: data.exifCameras?.[index] ?? undefined,
  }));
}

/** One pair of a set as two-view data, with the set's lenses and priors as its settings. */
export function pairSession(set: UserSet, pair: ViewPair): { data: UserData; settings: Settings } {
  const views = mapPair(pair.views, (view) => set.views[view]);
  const [first, second] = views;
  const data: UserData = {
    names: views.map(({ name }) => name),
    images: mapPair(views, ({ width, height }) => ({ width, height })),
    pictures: first.picture && second.picture ? [first.picture, second.picture] : undefined,
    orientations: mapPair(views, ({ orientation = 1 }) => orientation),
    priors: mapPair(views, ({ imported }) => imported),
    matches: pair.matches,
    coordinates: 'pixels',
    truth: first.truth && second.truth && { cameras: [first.truth, second.truth] },
  };
  const inUse = mapPair(views, ({ prior, logFocalSigma }) => ({ f: prior.f, logFocalSigma, reason: '' }));
  const [[priorDx1, priorDy1], [priorDx2, priorDy2]] = views.map(({ prior, width, height }) => [
    prior.cx - width / 2,
    prior.cy - height / 2,
  ]);
  const settings = {
    ...settingsFor({ ...data, priors: inUse }, lensesOf(views).length === 1),
    priorDx1,
    priorDy1,
    priorDx2,
    priorDy2,
    principalPointSigma: set.principalPointSigma ?? 0,
  };
  return { data, settings };
}
