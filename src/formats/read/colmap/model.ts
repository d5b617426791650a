import { InputError } from '../../../errors.ts';
import { grouped } from '../../../format-number.ts';
import type { Match, Pose, View } from '../../../types.ts';
import { range } from '../tables/grid.ts';
import type { ImportedProject } from '../projects/project.ts';
import { quoted } from '../source.ts';
import { orDamaged, type StoredFile } from '../stored-file.ts';
import { readCameras, readImages } from './model-files.ts';
import { rotationOf } from './quaternion.ts';

/** Its matches are the keypoints that share a point. `poses` take the world to each camera. */
export type Model = ImportedProject & { poses: Pose[] };
/** The points themselves are never needed. */
export type ModelFiles = { cameras: StoredFile; images: StoredFile };

const MAX_OBSERVATIONS = 30_000_000;
const MAX_POINTS = 10_000_000;

/** For each point, the views that see it: those of point p are `views` from `starts[p]` up to `starts[p + 1]`. */
function tracksOf(seen: Float64Array[], pointCount: number): { starts: Uint32Array; views: Uint32Array } {
  const starts = new Uint32Array(pointCount + 1);
  for (const list of seen) for (let at = 2; at < list.length; at += 3) starts[list[at]]++;
  for (let point = 1; point <= pointCount; point++) starts[point] += starts[point - 1];
  const views = new Uint32Array(starts[pointCount]);
  seen.forEach((list, view) => {
    for (let at = 2; at < list.length; at += 3) views[--starts[list[at]]] = view;
  });
  return { starts, views };
}

/** A COLMAP model, text or binary. Its intrinsics are each view's `truth`, and never its prior. */
export function readModel(files: ModelFiles): Model {
  const { name } = files.images;
  const cameras = orDamaged(files.cameras.name, 'the file', () => readCameras(files.cameras));
  const [views, poses, seen]: [View[], Pose[], Float64Array[]] = [[], [], []];
  /** The ids of the points become 0, 1, 2, … */
  const numbers = new Map<number, number>();
  let observations = 0;
  orDamaged(name, 'the file', () => {
    for (const image of readImages(files.images)) {
      const camera = cameras.get(image.cameraId);
      if (!camera)
        throw new InputError(name, `${quoted(image.name)} has a camera that ${files.cameras.name} lacks`);
      const [R, [x, y, z]] = [rotationOf(image.pose.slice(0, 4)), image.pose.slice(4)];
      if (![...R.flat(), x, y, z].every(Number.isFinite) || !image.seen.every(Number.isFinite))
        throw new InputError(name, `the pose or a keypoint of ${quoted(image.name)} is not a finite number`);
      for (let at = 2; at < image.seen.length; at += 3) {
        if (!numbers.has(image.seen[at])) numbers.set(image.seen[at], numbers.size);
        image.seen[at] = numbers.get(image.seen[at])!;
      }
      if ((observations += image.seen.length / 3) > MAX_OBSERVATIONS || numbers.size > MAX_POINTS) {
        const limits = `${grouped(MAX_POINTS)} points or ${grouped(MAX_OBSERVATIONS)} observations`;
        throw new InputError(name, `the model is past the limit of ${limits}`);
      }
      const { width, height, model, intrinsics } = camera;
      const ids = [image.id, image.cameraId];
      if (!ids.every((id) => Number.isSafeInteger(id) && id >= 0)) throw new RangeError();
      views.push({
        name: image.name,
        width,
        height,
        camera: String(image.cameraId),
        ...(intrinsics && intrinsics.f > 0 && { truth: intrinsics }),
        colmap: { imageId: image.id, cameraId: image.cameraId, model },
      });
      poses.push({ R, t: [x, y, z] });
      seen.push(image.seen);
    }
  });
  const tracks = tracksOf(seen, numbers.size);

  function overlaps(view: number): Map<number, number> {
    const counts = new Uint32Array(views.length);
    for (let at = 2; at < seen[view].length; at += 3) {
      const point = seen[view][at];
      for (let k = tracks.starts[point]; k < tracks.starts[point + 1]; k++) counts[tracks.views[k]]++;
    }
    const others = range(views.length).filter((other) => other !== view && counts[other] > 0);
    return new Map(others.map((other) => [other, counts[other]]));
  }
  function matches(a: number, b: number): Match[] {
    const [first, second] = [seen[a], seen[b]];
    const places = new Map(range(second.length / 3).map((at) => [second[3 * at + 2], 3 * at]));
    return range(first.length / 3).flatMap((at): Match[] => {
      const place = places.get(first[3 * at + 2]);
      return place === undefined
        ? []
        : [[first[3 * at], first[3 * at + 1], second[place], second[place + 1]]];
    });
  }
  const notes = [
    `The matches are the tracks of ${name}, from which COLMAP has already removed the outliers.`,
  ];
  return { name, views, notes, poses, overlaps, matches };
}
