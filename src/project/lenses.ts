import { guessedPrior, type FocalPrior } from '../formats/read/exif.ts';
import { DEFAULT_LOG_FOCAL_SIGMA } from '../model/lens-prior.ts';
import type { ImageSize, View } from '../types.ts';
import type { ProjectView } from './types.ts';

type Views = readonly ProjectView[];

/** Whether two views can have one focal length in pixels. One may be turned on its side. */
export const haveOneSize = (a: ImageSize, b: ImageSize): boolean =>
  a.width + a.height === b.width + b.height && (a.width === b.width || a.width === b.height);

/** The views that share a lens with `view`, itself among them. */
export function lensOf(views: readonly View[], view: number): number[] {
  const { camera } = views[view];
  return camera === undefined ? [view] : [...views.keys()].filter((other) => views[other].camera === camera);
}

/** The views of each lens, in the order of their first. */
export const lensesOf = (views: readonly View[]): number[][] =>
  views.map((_, view) => lensOf(views, view)).filter(([first], view) => first === view);

export function withImportedPrior<V extends View>(view: V, imported: FocalPrior) {
  const { f, logFocalSigma } = imported;
  return { ...view, imported, prior: { f, cx: view.width / 2, cy: view.height / 2 }, logFocalSigma };
}

/** Sessions of versions 1 and 2 rounded the prior in use to a tenth of a pixel. */
export const hasImportedFocal = ({ prior, imported }: ProjectView): boolean =>
  Math.abs(prior.f - imported.f) < 0.051;

const hasGuess = (view: ProjectView): boolean => Math.abs(view.prior.f - guessedPrior(view).f) < 0.051;

function doubtOf(view: ProjectView): number {
  return view.logFocalSigma ?? (hasGuess(view) ? Number.MAX_VALUE : DEFAULT_LOG_FOCAL_SIGMA);
}

/** A lens takes the prior of its best-known view. The others keep theirs, and have them back when they leave it. */
export const bestKnown = (views: Views, view: number): ProjectView =>
  lensOf(views, view)
    .map((each) => views[each])
    .reduce((best, other) => (doubtOf(other) < doubtOf(best) ? other : best));

/** The views with the priors that the solvers get. */
export const withLensPriors = (views: Views): ProjectView[] =>
  views.map((view, index) => {
    const { prior, logFocalSigma } = bestKnown(views, index);
    return { ...view, prior: { ...view.prior, f: prior.f }, logFocalSigma };
  });

/** One view joins the lens of the view `like`; with null, it gets a lens of its own. */
export function withLens(views: Views, moved: number, like: number | null): ProjectView[] {
  const labelOf = (view: number): string => String(lensOf(views, view)[0]);
  return views.map((view, index) => ({
    ...view,
    camera: index !== moved ? labelOf(index) : like === null ? undefined : labelOf(like),
  }));
}

export const withOneLens = (views: Views, shared: boolean): ProjectView[] =>
  views.map((view) => ({ ...view, camera: shared ? '0' : undefined }));

/** The two-view methods let views of any size share a lens. The joint one does not. */
export const withLensesOfOneSize = (views: Views): ProjectView[] =>
  views.map((view, index) =>
    views.length <= 2 || haveOneSize(view, views[lensOf(views, index)[0]])
      ? view
      : { ...view, camera: undefined },
  );

export type PriorChange = { f?: number; cx?: number; cy?: number; logFocalSigma?: number };

/** Changes what is known of the lens of `view`. A width of 0 leaves it to the method. */
export function withPrior(views: Views, view: number, change: PriorChange): ProjectView[] {
  const [lens, best] = [lensOf(views, view), bestKnown(views, view)];
  const { f = best.prior.f, logFocalSigma = best.logFocalSigma, ...centre } = change;
  return views.map((other, index) => {
    if (!lens.includes(index)) return other;
    // A principal point does not carry over to a view on its side.
    const prior = { ...other.prior, f, ...(other.width === views[view].width && centre) };
    return { ...other, prior, logFocalSigma: logFocalSigma || undefined };
  });
}

/** Whether EXIF or a file has said what the view's focal length is. */
export const isStated = (view: ProjectView): boolean => !view.imported.reason.startsWith('A guess');

/** Whether the answer owes nothing to a stated focal length, or to one that a person typed. */
export const isBlind = (views: Views): boolean => withLensPriors(views).every(hasGuess);

/** Sets the stated priors aside for the usual guess, or takes them back. A typed prior stays as it is. */
export const withBlindPriors = (views: Views, blind: boolean): ProjectView[] =>
  views.map((view) => {
    if (!isStated(view) || !(blind ? hasImportedFocal(view) : hasGuess(view))) return view;
    const { f, logFocalSigma } = blind ? guessedPrior(view) : view.imported;
    return { ...view, prior: { ...view.prior, f }, logFocalSigma };
  });

export const hasSetAside = (view: ProjectView): boolean => isStated(view) && hasGuess(view);
