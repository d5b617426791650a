import type { Method } from '../calibration/methods.ts';
import { DEFAULT_SETTINGS, type Settings } from '../synthetic/settings.ts';
import { mapPair } from '../types.ts';
import { withImportedPrior } from './lenses.ts';
import { projectOfPair, twoViewsOf, withPair } from './pairs.ts';
import type { StoredPair } from './session-schema.ts';
import { solverSettings, withSettings } from './settings.ts';
import type { Measurements, Project, Session } from './types.ts';

function measurementsOf(data: StoredPair, namedViews: number): Measurements {
  const { matches, coordinates, fundamental, names, truth } = data;
  return {
    matches,
    coordinates: coordinates === 'pixels' ? undefined : coordinates,
    fundamental,
    files: names.slice(namedViews),
    truePose: truth?.pose,
  };
}

function sessionOfPair(data: StoredPair, stored: Settings, methods: Method[]): Session {
  const { names, pictures, cameraName } = data;
  const views = mapPair(data.images, (size, index) => ({
    ...withImportedPrior(size, data.priors[index]),
    // The names of photos came first.
    name: pictures && names[index],
    picture: pictures?.[index],
    orientation: data.orientations?.[index],
    exifCamera: data.exifCameras?.[index] ?? cameraName,
    cameraName,
    truth: data.truth?.cameras[index],
  }));
  const project = {
    ...projectOfPair({ ...measurementsOf(data, pictures ? 2 : 0), views }),
    credit: data.credit,
  };
  const [pair] = project.pairs;
  // One width served both cameras, and a shared camera took the first prior and kept the second out of sight.
  const apart = { ...stored, logFocalSigma2: stored.logFocalSigma, sharedCamera: false };
  const session = withSettings({ project, settings: DEFAULT_SETTINGS, methods }, pair, apart);
  const shared = withSettings(session, pair, { sharedCamera: stored.sharedCamera });
  return withSettings(shared, pair, { priorF1: stored.priorF1 });
}

/**
 * Versions 1 and 2 held the pair on show apart from any set, with its priors in the settings. It takes its place
 * in the project, with whatever was changed in it.
 */
export function withStoredPair(
  set: Project | undefined,
  data: StoredPair,
  stored: Partial<Settings>,
  methods: Method[],
): Session {
  const settings = { ...DEFAULT_SETTINGS, ...stored };
  const pair = set?.pairs.find(({ views }) =>
    views.every((view, at) => set.views[view].name === data.names[at]),
  );
  if (!set || !pair) return sessionOfPair(data, settings, methods);
  const { views } = twoViewsOf(set, pair);
  const project = withPair(set, pair, { ...measurementsOf(data, 2), views });
  const open = set.pairs.indexOf(pair);
  const session = { project, open, settings: { ...DEFAULT_SETTINGS, ...solverSettings(settings) }, methods };
  // The pair opened with the wider of its views' widths, and only a later change was a person's.
  const [first, second] = views.map(({ logFocalSigma = 0 }) => logFocalSigma);
  const { logFocalSigma: width, ...rest } = stored;
  const isOwn = width !== undefined && Math.abs(width - (first && second && Math.max(first, second))) > 0.005;
  const widths = isOwn && { logFocalSigma: width, logFocalSigma2: width };
  return withSettings(session, pair, { ...rest, ...widths });
}
