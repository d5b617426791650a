import { clamp } from '../math/statistics.ts';
import { DEFAULT_LOG_FOCAL_SIGMA } from '../model/lens-prior.ts';
import { cameraSharing } from '../synthetic/priors.ts';
import { DEFAULT_SETTINGS, NUMBER_SETTINGS, type Settings } from '../synthetic/settings.ts';
import { mapPair } from '../types.ts';
import { bestKnown, lensOf, withLens, withLensesOfOneSize, withPrior } from './lenses.ts';
import type { Project, ProjectPair, ProjectView, Session } from './types.ts';

/** Large photos are matched in a smaller copy, so the threshold in their own pixels grows with them. */
const THRESHOLD_SHARE_OF_SIDE = 0.001;

/** For each camera of the two-view lab, the settings that show the prior of its view. */
const PRIORS = [
  { f: 'priorF1', dx: 'priorDx1', dy: 'priorDy1', width: 'logFocalSigma' },
  { f: 'priorF2', dx: 'priorDx2', dy: 'priorDy2', width: 'logFocalSigma2' },
] as const;

const HELD_BY_PROJECT: string[] = [...PRIORS.flatMap((names) => Object.values(names)), 'principalPointSigma'];

/** Without the settings that the project holds. */
export const solverSettings = (settings: Partial<Settings>): Partial<Settings> =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => !HELD_BY_PROJECT.includes(name)));

export function initialSettings({ views }: Project): Settings {
  const sides = views.map(({ width, height, picture }) => (picture ? Math.max(width, height) : 0));
  const scaled = Math.round(THRESHOLD_SHARE_OF_SIDE * Math.max(...sides));
  return {
    ...DEFAULT_SETTINGS,
    // The library's and the command's, so that all three give one answer.
    seed: 0,
    threshold: clamp(scaled, DEFAULT_SETTINGS.threshold, NUMBER_SETTINGS.threshold.range[1]),
  };
}

/** The two-view lab's settings for one pair of the project. */
export function settingsOf({ project, settings }: Session, pair: ProjectPair): Settings {
  const { views, principalPointSigma = 0 } = project;
  const shared = lensOf(views, pair.views[0]).includes(pair.views[1]);
  const [first, second] = mapPair(pair.views, (index, camera) => {
    const [names, view, best] = [PRIORS[camera], views[index], bestKnown(views, index)];
    return {
      [names.f]: best.prior.f,
      [names.dx]: view.prior.cx - view.width / 2,
      [names.dy]: view.prior.cy - view.height / 2,
      [names.width]: best.logFocalSigma ?? 0,
    };
  });
  // The weights were set for one camera or for two, and the other case takes its own.
  const weights = shared !== settings.sharedCamera && cameraSharing(shared);
  const derived = { ...settings, ...weights, ...first, ...second, principalPointSigma };
  // In the lab, a second width of zero stands for the first.
  if (derived.logFocalSigma) derived.logFocalSigma2 ||= DEFAULT_LOG_FOCAL_SIGMA;
  return derived;
}

/** The reverse: a change in the lab goes to the views if it is of a lens or a prior. */
export function withSettings(session: Session, pair: ProjectPair, patch: Partial<Settings>): Session {
  const before = settingsOf(session, pair);
  const after = { ...before, ...patch };
  const changed = (name: keyof Settings) => after[name] !== before[name];
  let views: ProjectView[] = session.project.views;
  if (changed('sharedCamera'))
    views = withLensesOfOneSize(withLens(views, pair.views[1], after.sharedCamera ? pair.views[0] : null));
  pair.views.forEach((view, camera) => {
    const { f, dx, dy, width } = PRIORS[camera];
    const change = {
      ...(changed(f) && { f: after[f] }),
      ...(changed(dx) && { cx: views[view].width / 2 + after[dx] }),
      ...(changed(dy) && { cy: views[view].height / 2 + after[dy] }),
      ...(changed(width) && { logFocalSigma: after[width] }),
    };
    if (Object.keys(change).length > 0) views = withPrior(views, view, change);
  });
  const isSame = views === session.project.views && !changed('principalPointSigma');
  const principalPointSigma = after.principalPointSigma || undefined;
  return {
    ...session,
    project: isSame ? session.project : { ...session.project, views, principalPointSigma },
    settings: { ...DEFAULT_SETTINGS, ...solverSettings(after) },
  };
}
