import type { Estimate } from '../../../src/analysis/trial.ts';
import { writeColmapCameras } from '../../../src/formats/export/colmap-cameras.ts';
import { buildScene, type SceneSource } from '../../../src/formats/export/scene.ts';
import type { UserData, UserSet } from '../../../src/formats/stored/session.ts';
import { writeOpenCvYaml } from '../../../src/formats/export/write.ts';
import type { ViewsCalibration } from '../../../src/multiview/types.ts';
import type { Result } from '../../state/lab.ts';
import { currentSession } from './store.ts';
import { plainViews } from './user-set.ts';
import { writer } from './workers.ts';

/** `write` is absent while there is nothing to write. */
export type Export = { label: string; file: string; write?: () => BlobPart | Promise<BlobPart> };

export const SESSION_EXPORT: Export = {
  label: 'Save session',
  file: 'session.focal-lab.json',
  write() {
    const session = currentSession();
    if (!session) throw new Error('There is no data.');
    return writer.request((api) => api.writeSession(session));
  },
};

function commonExports(writeResults: Export['write'], source?: SceneSource): Export[] {
  const scene = (source && buildScene({ ...source, matches: undefined })) ?? undefined;
  const cloud = scene?.poses && source;
  return [
    { label: 'Results JSON', file: 'results.json', write: writeResults },
    { label: 'COLMAP', file: 'cameras.txt', write: scene && (() => writeColmapCameras(scene)) },
    {
      label: 'COLMAP model',
      file: 'colmap-model.zip',
      write: cloud && (() => writer.request((api) => api.writeModelZip(cloud))),
    },
    {
      label: 'Points PLY',
      file: 'points.ply',
      write: cloud && (() => writer.request((api) => api.writeCloud(cloud))),
    },
    { label: 'OpenCV YAML', file: 'calibration.yml', write: scene && (() => writeOpenCvYaml(scene)) },
  ];
}

function writePairResults({ names }: UserData, { images, priors, settings, estimates }: Result) {
  const calibrations = estimates.map(({ method, ...calibration }) => ({ method, calibration }));
  const results = { names, images, priors, sharedCamera: settings.sharedCamera, calibrations };
  return writer.request((api) => api.writeResultsJson(results));
}

/** The JSON holds every method of the result, and the rest only `answer`. */
export function pairExports(data: UserData, result?: Result, answer?: Estimate): Export[] {
  const { names, pictures, orientations } = data;
  // The names of photos come first.
  const views = data.images.map((size, index) => ({
    ...size,
    name: pictures && names[index],
    picture: pictures?.[index],
    orientation: orientations?.[index],
  }));
  const matches = result?.data?.dataset.matches;
  const source = answer && { names, method: answer.method, views, answer, matches };
  return commonExports(result && (() => writePairResults(data, result)), source);
}

export function setExports({ names: project, views }: UserSet, calibration?: ViewsCalibration): Export[] {
  const names = project.length > 0 ? project : views.map(({ name }) => name);
  const writeResults =
    calibration &&
    (() => writer.request((api) => api.writeSetResultsJson(names, plainViews(views), calibration)));
  return commonExports(writeResults, calibration && { names, views, answer: calibration });
}
