import type { ColmapOrigin, Vector3 } from '../../types.ts';
import { CAMERA_MODELS } from '../read/colmap/cameras.ts';
import { comments, type ModelCamera } from './colmap-cameras.ts';
import { lines } from './written.ts';

export type ModelImage = Pick<ColmapOrigin, 'frame'> & {
  id: number;
  name: string;
  camera: ModelCamera;
  /** QW, QX, QY, QZ, TX, TY, TZ. */
  pose: number[];
  keypoints: [x: number, y: number, point: number][];
};
/** `track` holds an image's id and the index of its keypoint, for each image in turn. */
export type ModelPoint = { id: number; position: Vector3; colour: number[]; error: number; track: number[] };
type Model = { images: ModelImage[]; points: ModelPoint[] };

/** Since version 3.12 a model may list rigs and frames. Here each rig is one camera, and each frame one image. */
function rigsAndFrames(images: ModelImage[]) {
  const frames = images.flatMap(({ frame, ...image }) => (frame ? [{ ...image, frame }] : []));
  const rigs = [...new Map(frames.map(({ frame, camera }) => [frame.rigId, camera.id]))];
  return frames.length === images.length ? { rigs, frames } : null;
}

const table = (what: string, columns: string[], rows: string[]): string =>
  lines([...comments([...columns, `Number of ${what}: ${rows.length}`]), ...rows]);

/** All but cameras.txt. */
export function textFiles({ images, points }: Model): Record<string, string> {
  const framed = rigsAndFrames(images);
  return {
    'images.txt': table(
      'images',
      ['IMAGE_ID, QW, QX, QY, QZ, TX, TY, TZ, CAMERA_ID, NAME', 'POINTS2D[] as (X, Y, POINT3D_ID)'],
      images.map(
        ({ id, pose, camera, name, keypoints }) =>
          `${[id, ...pose, camera.id, name].join(' ')}\n${keypoints.flat().join(' ')}`,
      ),
    ),
    'points3D.txt': table(
      'points',
      ['POINT3D_ID, X, Y, Z, R, G, B, ERROR, TRACK[] as (IMAGE_ID, POINT2D_IDX)'],
      points.map(({ id, position, colour, error, track }) =>
        [id, position, colour, error, track].flat().join(' '),
      ),
    ),
    ...(framed && {
      'rigs.txt': table(
        'rigs',
        ['RIG_ID, NUM_SENSORS, REF_SENSOR_TYPE, REF_SENSOR_ID'],
        framed.rigs.map(([rig, camera]) => `${rig} 1 CAMERA ${camera}`),
      ),
      'frames.txt': table(
        'frames',
        ['FRAME_ID, RIG_ID, QW, QX, QY, QZ, TX, TY, TZ, NUM_DATA_IDS, SENSOR_TYPE, SENSOR_ID, DATA_ID'],
        framed.frames.map(({ frame, pose, camera, id }) =>
          [frame.id, frame.rigId, ...pose, 1, 'CAMERA', camera.id, id].join(' '),
        ),
      ),
    }),
  };
}

type Put = Record<'bytes' | 'int32' | 'int64' | 'doubles', (...values: number[]) => void>;

/** The number of records, then each record, all little-endian. */
function binary<T>(records: readonly T[], write: (record: T, put: Put) => void): Uint8Array {
  let [view, length] = [new DataView(new ArrayBuffer(1024)), 0];
  const putter =
    (size: number, set: (value: number) => void) =>
    (...values: number[]) => {
      for (const value of values) {
        if (length + size > view.byteLength) {
          const larger = new Uint8Array(2 * view.byteLength);
          larger.set(new Uint8Array(view.buffer));
          view = new DataView(larger.buffer);
        }
        set(value);
        length += size;
      }
    };
  const put: Put = {
    bytes: putter(1, (value) => view.setUint8(length, value)),
    int32: putter(4, (value) => view.setUint32(length, value, true)),
    int64: putter(8, (value) => view.setBigUint64(length, BigInt(value), true)),
    doubles: putter(8, (value) => view.setFloat64(length, value, true)),
  };
  put.int64(records.length);
  for (const record of records) write(record, put);
  return new Uint8Array(view.buffer, 0, length);
}

/** The type of a sensor that is a camera. */
const CAMERA = 0;

export function binaryFiles({ images, points }: Model): Record<string, Uint8Array> {
  const framed = rigsAndFrames(images);
  return {
    'cameras.bin': binary([...new Set(images.map(({ camera }) => camera))], (camera, put) => {
      put.int32(camera.id, CAMERA_MODELS.indexOf(camera.model));
      put.int64(camera.width, camera.height);
      put.doubles(...camera.parameters);
    }),
    'images.bin': binary(images, ({ id, pose, camera, name, keypoints }, put) => {
      put.int32(id);
      put.doubles(...pose);
      put.int32(camera.id);
      put.bytes(...new TextEncoder().encode(name), 0);
      put.int64(keypoints.length);
      for (const [x, y, point] of keypoints) {
        put.doubles(x, y);
        put.int64(point);
      }
    }),
    'points3D.bin': binary(points, ({ id, position, colour, error, track }, put) => {
      put.int64(id);
      put.doubles(...position);
      put.bytes(...colour);
      put.doubles(error);
      put.int64(track.length / 2);
      put.int32(...track);
    }),
    ...(framed && {
      'rigs.bin': binary(framed.rigs, ([rig, camera], put) => put.int32(rig, 1, CAMERA, camera)),
      'frames.bin': binary(framed.frames, ({ frame, pose, camera, id }, put) => {
        put.int32(frame.id, frame.rigId);
        put.doubles(...pose);
        put.int32(1, CAMERA, camera.id);
        put.int64(id);
      }),
    }),
  };
}
