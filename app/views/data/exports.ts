import type { Estimate } from '../../../src/analysis/trial.ts';
import { writeColmapCameras } from '../../../src/formats/export/colmap-cameras.ts';
import { buildScene, type SceneSource } from '../../../src/formats/export/scene.ts';
import { writeOpenCvYaml } from '../../../src/formats/export/write.ts';
import type { ViewsCalibration } from '../../../src/multiview/types.ts';
import { pairNames } from '../../../src/project/pairs.ts';
import type { Project, TwoViews } from '../../../src/project/types.ts';
import { namesOf, plainViews } from '../../../src/project/views.ts';
import type { Result } from '../../state/lab.ts';
import { save, type Savable } from '../../ui/download.ts';
import { useProject } from './store.ts';
import { writer } from './workers.ts';

export function saveSession(): void {
  const { session } = useProject.getState();
  if (session)
    void save({
      file: 'session.focal-lab.json',
      write: () => writer.request((api) => api.writeSession(session)),
    });
}

function exportsOf(writeResults: Savable['write'], source?: SceneSource): Savable[] {
  const scene = (source && buildScene({ ...source, matches: undefined })) ?? undefined;
  const cloud = scene?.poses && source;
  return [
    { label: 'Results JSON', file: 'results.json', write: writeResults },
    { label: 'OpenCV YAML', file: 'calibration.yml', write: scene && (() => writeOpenCvYaml(scene)) },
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
  ];
}

function writePairResults(names: string[], { images, priors, settings, estimates }: Result) {
  const calibrations = estimates.map(({ method, ...calibration }) => ({ method, calibration }));
  const results = { names, images, priors, sharedCamera: settings.sharedCamera, calibrations };
  return writer.request((api) => api.writeResultsJson(results));
}

/** The JSON holds every method of the result, and the rest only `answer`. */
export function pairExports(pair: TwoViews, result?: Result, answer?: Estimate): Savable[] {
  const [names, matches] = [pairNames(pair), result?.data?.dataset.matches];
  const source = answer && { names, method: answer.method, views: pair.views, answer, matches };
  return exportsOf(result && (() => writePairResults(names, result)), source);
}

export function setExports(project: Project, answer?: ViewsCalibration): Savable[] {
  const names = namesOf(project);
  const writeResults =
    answer && (() => writer.request((api) => api.writeSetResultsJson(names, plainViews(project), answer)));
  return exportsOf(writeResults, answer && { names, views: project.views, answer });
}
