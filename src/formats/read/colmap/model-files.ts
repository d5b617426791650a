import { InputError } from '../../../errors.ts';
import { counted, grouped } from '../../../format-number.ts';
import { range } from '../tables/grid.ts';
import { checkProjectSize } from '../projects/project.ts';
import { quoted } from '../source.ts';
import { viewOf, type StoredFile } from '../stored-file.ts';
import { CAMERA_MODELS, cameraOf, type ColmapCamera } from './cameras.ts';

/** `pose` is QW, QX, QY, QZ, TX, TY, TZ. `seen` holds x, y and the point's id for each keypoint that has a point. */
export type ModelImage = { id: number; name: string; cameraId: number; pose: number[]; seen: Float64Array };

const CHUNK_BYTES = 1 << 20;
const MAX_LINE_CHARACTERS = 20_000_000;
const MAX_KEYPOINTS = 2_000_000;
const MAX_NAME_BYTES = 4096;
/** Two coordinates and the id of a point, all of whose bits are set if there is none. */
const KEYPOINT_BYTES = 24;

const isBinary = ({ name }: StoredFile): boolean => name.toLowerCase().endsWith('.bin');

/** Reads on through a binary file. Reading past its end throws a RangeError. */
function cursorOf(file: StoredFile) {
  let at = 0;
  function take(length: number): DataView {
    if (at + length > file.size) throw new RangeError();
    return viewOf(file.read((at += length) - length, length));
  }
  return {
    take,
    int32: () => take(4).getUint32(0, true),
    int64: () => Number(take(8).getBigUint64(0, true)),
    doubles: (count: number): number[] => {
      const view = take(8 * count);
      return range(count).map((index) => view.getFloat64(8 * index, true));
    },
    text: (): string => {
      const length = file.read(at, MAX_NAME_BYTES).indexOf(0);
      if (length < 0) throw new RangeError();
      return new TextDecoder().decode(take(length + 1)).slice(0, -1);
    },
  };
}

function* linesOf(file: StoredFile): Generator<string, undefined> {
  const decoder = new TextDecoder();
  let rest = '';
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const [first, ...others] = decoder.decode(file.read(at, CHUNK_BYTES), { stream: true }).split('\n');
    rest += first;
    if (rest.length > MAX_LINE_CHARACTERS)
      throw new InputError(file.name, 'a line is too long for a COLMAP model');
    for (const line of others) {
      yield rest.trim();
      rest = line;
    }
  }
  if (rest) yield rest.trim();
}

/** The fields of each line that starts a record. */
function* recordsOf(file: StoredFile, lines: Iterable<string>): Generator<string[]> {
  let [stated, count, others] = [0, 0, 0];
  for (const line of lines) {
    if (line && !line.startsWith('#')) {
      checkProjectSize(file.name, ++count);
      yield line.slice(0, MAX_NAME_BYTES).split(/[ \t]+/);
    } else {
      checkProjectSize(file.name, ++others / 2);
      stated ||= Number(/^# Number of (?:cameras|images): (\d+)/.exec(line)?.[1] ?? 0);
    }
  }
  if (count < stated) {
    const counts = `it holds ${counted(count, 'record')}, and its header says ${grouped(stated)}`;
    throw new InputError(
      file.name,
      `the file is cut short: ${counts}. If you removed some, correct the header`,
    );
  }
}

export function readCameras(file: StoredFile): Map<number, ColmapCamera> {
  const cameras = new Map<number, ColmapCamera>();
  if (isBinary(file)) {
    const { int32, int64, doubles } = cursorOf(file);
    for (let left = int64(); left > 0; left--) {
      const [id, modelId, width, height] = [int32(), int32(), int64(), int64()];
      const model = CAMERA_MODELS.at(modelId);
      if (!model)
        throw new InputError(
          file.name,
          `camera ${id} has the unknown model ${modelId}; export the model as text`,
        );
      cameras.set(id, cameraOf(file.name, id, { width, height }, model, doubles(model.parameterCount)));
      checkProjectSize(file.name, left);
    }
    return cameras;
  }
  for (const [id, modelName, ...rest] of recordsOf(file, linesOf(file))) {
    const [width, height, ...parameters] = rest.map(Number);
    const model = CAMERA_MODELS.find(({ name }) => name === modelName);
    cameras.set(Number(id), cameraOf(file.name, Number(id), { width, height }, model, parameters));
  }
  return cameras;
}

function withPoints(
  file: string,
  count: number,
  value: (keypoint: number, field: number) => number,
): Float64Array {
  if (count > MAX_KEYPOINTS)
    throw new InputError(file, `an image has more than ${grouped(MAX_KEYPOINTS)} keypoints`);
  const kept = range(count).filter((keypoint) => value(keypoint, 2) !== -1);
  return new Float64Array(3 * kept.length).map((_, at) => value(kept[Math.floor(at / 3)], at % 3));
}

export function* readImages(file: StoredFile): Generator<ModelImage> {
  if (isBinary(file)) {
    const { take, int32, int64, doubles, text } = cursorOf(file);
    for (let left = int64(); left > 0; left--) {
      checkProjectSize(file.name, left);
      const [id, pose, cameraId, name, count] = [int32(), doubles(7), int32(), text(), int64()];
      const view = take(Math.min(count, MAX_KEYPOINTS) * KEYPOINT_BYTES);
      const seen = withPoints(file.name, count, (keypoint, field) => {
        const at = keypoint * KEYPOINT_BYTES + 8 * field;
        return field < 2
          ? view.getFloat64(at, true)
          : view.getInt32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
      });
      yield { id, name, cameraId, pose, seen };
    }
    return;
  }
  const lines = linesOf(file);
  for (const fields of recordsOf(file, lines)) {
    const name = fields.slice(9).join(' ');
    // The next line is this image's keypoints, even if it is empty.
    const values = lines.next().value?.match(/\S+/g) ?? [];
    if (!name || values.length % 3 !== 0)
      throw new InputError(
        file.name,
        `the lines of image ${quoted(name || fields[0])} are damaged or cut short`,
      );
    const seen = withPoints(file.name, values.length / 3, (keypoint, field) =>
      Number(values[3 * keypoint + field]),
    );
    yield {
      id: Number(fields[0]),
      name,
      cameraId: Number(fields[8]),
      pose: fields.slice(1, 8).map(Number),
      seen,
    };
  }
}
