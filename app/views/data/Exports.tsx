import { METHODS } from '../../../src/calibration/methods.ts';
import { messageOf } from '../../../src/errors.ts';
import { writeColmapCameras } from '../../../src/formats/colmap/write.ts';
import type { UserData } from '../../../src/formats/session.ts';
import { writeOpenCvYaml } from '../../../src/formats/write.ts';
import { pick } from '../../../src/types.ts';
import { useLab, type Result } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { notify } from '../../ui/notices.ts';
import type { PairCloud } from '../../workers/cloud.ts';
import { useAnswers, type Answer } from './answer.ts';
import { currentSession } from './store.ts';
import { writer } from './workers.ts';

/** Absent while there is nothing to write. */
type Write = (() => BlobPart | Promise<BlobPart>) | undefined;

function ExportButton({ label, file, write }: { label: string; file: string; write: Write }) {
  async function save() {
    try {
      if (write) download(file, await write(), 'application/octet-stream');
    } catch (error) {
      notify(`${file} could not be written. ${messageOf(error)}`, 'error');
    }
  }
  return (
    <Button title={`Saves ${file}`} disabled={!write} onClick={() => void save()}>
      {label}
    </Button>
  );
}

function writeResults({ names }: UserData, { images, priors, settings, estimates }: Result) {
  const calibrations = estimates.map(({ method, ...calibration }) => ({ method, calibration }));
  const results = { names, images, priors, sharedCamera: settings.sharedCamera, calibrations };
  return writer.request((api) => api.writeResultsJson(results));
}

function cloudOf(data: UserData, result: Result, answer: Answer): PairCloud | undefined {
  const { names, pictures, orientations } = data;
  const { method, cameras, distortion, pose, verdict, inliers } = answer;
  const matches = result.data?.dataset.matches;
  if (!matches || !inliers || !pose) return undefined;
  // The names of photos come first.
  const images = result.images.map((size, index) => ({ ...size, name: pictures && names[index] }));
  const lenses = { images, orientations, cameras, distortion };
  return { names, method, verdict, ...lenses, pose, inliers: pick(matches, inliers), picture: pictures?.[0] };
}

function writeSessionFile() {
  const session = currentSession();
  if (!session) throw new Error('There is no data.');
  return writer.request((api) => api.writeSession(session));
}

export function Exports({ data }: { data: UserData }) {
  // The last result may still be of the data before this.
  const result = useLab(({ analysis, data: shown }) => (analysis?.data === shown ? analysis : undefined));
  const { answer } = useAnswers();
  const { names, orientations } = data;
  const pair = result && answer && { ...answer, names, orientations, images: result.images };
  const cloud = result && answer && cloudOf(data, result, answer);
  return (
    <>
      <div className="data-exports">
        <ExportButton
          label="Results JSON"
          file="results.json"
          write={result && (() => writeResults(data, result))}
        />
        <ExportButton label="COLMAP" file="cameras.txt" write={pair && (() => writeColmapCameras(pair))} />
        <ExportButton
          label="COLMAP model"
          file="colmap-model.zip"
          write={cloud && (() => writer.request((api) => api.writeModelZip(cloud)))}
        />
        <ExportButton
          label="OpenCV YAML"
          file="calibration.yml"
          write={pair && (() => writeOpenCvYaml(pair))}
        />
        <ExportButton
          label="Points PLY"
          file="points.ply"
          write={cloud && (() => writer.request((api) => api.writeCloud(cloud)))}
        />
      </div>
      <p className="hint">
        JSON holds every method{answer ? `; the rest, only ${METHODS[answer.method].label}` : ''}.
        {!data.matches && ' Points need matches.'}
      </p>
      <ExportButton label="Save session" file="session.focal-lab.json" write={writeSessionFile} />
      <p className="hint">One file with the photos, edits and settings, which a link cannot carry.</p>
    </>
  );
}
