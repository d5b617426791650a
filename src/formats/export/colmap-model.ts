import { InputError } from '../../errors.ts';
import { project } from '../../geometry/camera.ts';
import { distortPoint, NO_DISTORTION } from '../../geometry/distortion.ts';
import { add, apply, determinant, multiply } from '../../math/matrix3.ts';
import { mean } from '../../math/statistics.ts';
import type { Observation, Pose, Vector3 } from '../../types.ts';
import { storedPoint, uprightTurn } from '../orientation.ts';
import { quaternionOf } from '../read/colmap/quaternion.ts';
import { modelCameras, writeColmapCameras } from './colmap-cameras.ts';
import { binaryFiles, textFiles, type ModelImage, type ModelPoint } from './colmap-files.ts';
import type { CalibratedScene } from './scene.ts';
import { finite, oneLine } from './written.ts';

const GREY: Vector3 = [128, 128, 128];

/** Turning the image turns the camera about its axis. */
function storedPose({ R, t }: Pose, orientation: number | undefined, name: string): number[] {
  const [a, b, c, d] = uprightTurn(orientation);
  const turn = [
    [a, b, 0],
    [c, d, 0],
    [0, 0, 1],
  ];
  if (determinant(turn) < 0)
    throw new InputError(name, 'it is stored mirrored, so no pose in COLMAP fits it');
  return [...quaternionOf(multiply(turn, R)), ...apply(turn, t)].map(finite);
}

/**
 * A whole model, by the name of each file. Views without a camera or a pose are left out. COLMAP's text reader ends
 * a name at a space, so such names also get the binary files, which COLMAP prefers.
 */
export function writeColmapModel(whole: CalibratedScene): Record<string, Uint8Array> {
  const { views, distortion, poses = [], colours } = whole;
  const scene = { ...whole, cameras: whole.cameras.map((camera, view) => (poses[view] ? camera : null)) };
  let lastId = Math.max(0, ...views.map(({ colmap }) => colmap?.imageId ?? 0));
  const { cameras, warning } = modelCameras(scene);
  const images = cameras.map((camera, view): ModelImage | null => {
    const { name = `image${view + 1}`, orientation, colmap } = views[view];
    const id = colmap?.imageId ?? ++lastId;
    if (!camera) return null;
    const frame = warning ? undefined : colmap?.frame;
    const pose = storedPose(poses[view]!, orientation, name);
    return { id, name: oneLine(name), camera, pose, frame, keypoints: [] };
  });

  function reprojectionError(position: Vector3, [view, x, y]: Observation): number {
    const [camera, { R, t }] = [scene.cameras[view]!, poses[view]!];
    const ideal = project(camera, add(apply(R, position), t));
    const [u, v] = distortPoint(camera, distortion?.[view] ?? NO_DISTORTION, ...ideal) ?? ideal;
    return Math.hypot(u - x, v - y);
  }
  const points = (scene.points ?? []).flatMap(({ position, observations }, index): ModelPoint[] => {
    const seen = observations.filter(([view]) => images[view]);
    if (seen.length < 2) return [];
    const id = index + 1;
    const track = seen.flatMap(([view, x, y]) => {
      const stored = storedPoint(views[view], views[view].orientation ?? 1, x, y);
      return [images[view]!.id, images[view]!.keypoints.push([...stored, id]) - 1];
    });
    const error = finite(mean(seen.map((observation) => reprojectionError(position, observation))));
    return [{ id, position, colour: (colours?.[index] ?? GREY).map(Math.round), error, track }];
  });

  const model = { images: images.filter((image) => image !== null), points };
  const texts = Object.entries({ 'cameras.txt': writeColmapCameras(scene), ...textFiles(model) });
  return {
    ...Object.fromEntries(texts.map(([name, text]) => [name, new TextEncoder().encode(text)])),
    ...(model.images.some(({ name }) => /\s/.test(name)) && binaryFiles(model)),
  };
}
