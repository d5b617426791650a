import { METHODS } from '../../../src/calibration/methods.ts';
import { messageOf } from '../../../src/errors.ts';
import type { UserData } from '../../../src/formats/session.ts';
import { writeColmapCameras, writeOpenCvYaml } from '../../../src/formats/write.ts';
import { pick } from '../../../src/types.ts';
import { useLab, type Result } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { notify } from '../../ui/notices.ts';
import { useAnswers, type Answer } from './answer.ts';
import { currentSession } from './store.ts';
import { writer } from './workers.ts';

/** Absent while there is nothing to write. */
type Write = (() => string | Promise<string>) | undefined;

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

function cloudWriter(
  { names, pictures, images }: UserData,
  result: Result,
  { cameras, pose, distortion, inliers }: Answer,
): Write {
  const matches = result.data?.dataset.matches;
  if (!matches || !inliers || !pose) return undefined;
  const photo = pictures && { url: pictures[0], size: images[0] };
  const reconstruction = { names, inliers: pick(matches, inliers), distortion, cameras, pose, photo };
  return () => writer.request((api) => api.writeCloud(reconstruction));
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
  const pair = result && answer && { ...answer, names: data.names, images: result.images };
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
          label="OpenCV YAML"
          file="calibration.yml"
          write={pair && (() => writeOpenCvYaml(pair))}
        />
        <ExportButton
          label="Points PLY"
          file="points.ply"
          write={result && answer && cloudWriter(data, result, answer)}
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
