import type { Method } from '../../calibration/methods.ts';
import { InputError } from '../../errors.ts';
import { project } from '../../geometry/camera.ts';
import { distortPoint, NO_DISTORTION } from '../../geometry/distortion.ts';
import { add, apply, determinant, multiply } from '../../math/matrix3.ts';
import { mean } from '../../math/statistics.ts';
import type { Camera, Distortion, ImageSize, Observation, Pose, ScenePoint, Vector3 } from '../../types.ts';
import { storedPoint, turnedSize, uprightTurn } from '../orientation.ts';
import { describeFit, fitRadialModel, openCvCoefficients, RATIONAL, type Degrees } from './radial-model.ts';
import { finite, lines, oneLine, provenanceLines, type Provenance } from './written.ts';
import { quaternionOf } from '../read/colmap/quaternion.ts';

/** Each list has an entry for each image, which is null where it could not be calibrated. */
export type CalibratedViews = Provenance & {
  method?: Method;
  /** Upright. `name` is the photo's path as COLMAP is to find it. */
  images: readonly (ImageSize & { name?: string })[];
  /** From EXIF. COLMAP ignores it, so all is written as the pixels are stored. */
  orientations?: readonly number[];
  cameras: readonly (Camera | null)[];
  distortion?: readonly (Distortion | null)[];
};

export type Reconstruction = CalibratedViews & {
  /** From the world to each camera. */
  poses: readonly (Pose | null)[];
  points: readonly ScenePoint[];
  /** For each point: red, green and blue from 0 to 255. */
  colours?: readonly Vector3[];
};

/** By their number of coefficients. Any rational model is FULL_OPENCV. */
const POLYNOMIAL_MODELS = ['SIMPLE_PINHOLE', 'SIMPLE_RADIAL', 'RADIAL'];
const FORMS: Degrees[] = [[0, 0], [1, 0], [2, 0], ...RATIONAL];
const GREY: Vector3 = [128, 128, 128];

const numbers = (...values: number[]): string => values.map(finite).join(' ');
const comments = (texts: string[]): string[] => texts.map((text) => `# ${text}`);

/** COLMAP's origin is ours, the corner of the image, so nothing is shifted. Equal cameras become one. */
function camerasOf(views: CalibratedViews): { text: string; ids: number[] } {
  const { images, orientations, distortion, method } = views;
  const fits = new Map<string, string[]>();
  const ids = views.cameras.map((camera, view) => {
    if (!camera) return 0;
    const { f } = camera;
    const { width, height } = turnedSize(images[view], orientations?.[view]);
    const centre = storedPoint(images[view], orientations?.[view] ?? 1, camera.cx, camera.cy);
    const model = fitRadialModel(images[view], camera, distortion?.[view], FORMS);
    const size = numbers(Math.round(width), Math.round(height));
    const line =
      model.denominator.length > 0
        ? `FULL_OPENCV ${size} ${numbers(f, f, ...centre, ...openCvCoefficients(model))}`
        : `${POLYNOMIAL_MODELS[model.numerator.length]} ${size} ${numbers(f, ...centre, ...model.numerator)}`;
    if (!fits.has(line)) fits.set(line, describeFit(`Camera ${fits.size + 1}`, model));
    return [...fits.keys()].indexOf(line) + 1;
  });
  const isTurned = orientations?.some((orientation) => orientation !== 1);
  const text = lines([
    ...comments([
      `Focal Lab${method ? `, method ${method}` : ''}. The centre of the top-left pixel is (0.5, 0.5).`,
      ...provenanceLines(views),
      ...(isTurned
        ? ['COLMAP ignores EXIF orientation, so these are the photos as stored, not upright.']
        : []),
      ...[...fits.values()].flat(),
      'CAMERA_ID, MODEL, WIDTH, HEIGHT, PARAMS[]',
      `Number of cameras: ${fits.size}`,
    ]),
    ...[...fits.keys()].map((line, index) => `${index + 1} ${line}`),
  ]);
  return { text, ids };
}

export const writeColmapCameras = (views: CalibratedViews): string => camerasOf(views).text;

/** Turning the image turns the camera about its axis. */
function storedPose({ R, t }: Pose, orientation: number | undefined, name: string): Pose {
  const [a, b, c, d] = uprightTurn(orientation);
  const turn = [
    [a, b, 0],
    [c, d, 0],
    [0, 0, 1],
  ];
  if (determinant(turn) < 0)
    throw new InputError(name, 'it is stored mirrored, so no pose in COLMAP fits it');
  return { R: multiply(turn, R), t: apply(turn, t) };
}

/** A whole text model, by the name of each file. Views without a camera or a pose are left out. */
export function writeColmapModel(model: Reconstruction): Record<string, string> {
  const { images, orientations, distortion, poses, colours } = model;
  const placed = model.cameras.map((camera, view) =>
    camera && poses[view] ? { camera, pose: poses[view] } : null,
  );
  const { text, ids } = camerasOf({ ...model, cameras: placed.map((view) => view && view.camera) });
  const keypoints = images.map((): string[] => []);

  function reprojectionError(position: Vector3, [view, x, y]: Observation): number {
    const { camera, pose } = placed[view]!;
    const ideal = project(camera, add(apply(pose.R, position), pose.t));
    const [u, v] = distortPoint(camera, distortion?.[view] ?? NO_DISTORTION, ...ideal) ?? ideal;
    return Math.hypot(u - x, v - y);
  }
  const points = model.points.flatMap(({ position, observations }, index) => {
    const seen = observations.filter(([view]) => placed[view]);
    if (seen.length < 2) return [];
    const track = seen.flatMap(([view, x, y]) => {
      const stored = storedPoint(images[view], orientations?.[view] ?? 1, x, y);
      return [view + 1, keypoints[view].push(numbers(...stored, index + 1)) - 1];
    });
    const error = mean(seen.map((observation) => reprojectionError(position, observation)));
    return [numbers(index + 1, ...position, ...(colours?.[index] ?? GREY).map(Math.round), error, ...track)];
  });
  const posed = placed.flatMap((entry, view) => {
    if (!entry) return [];
    const name = oneLine(images[view].name ?? `image${view + 1}`);
    const { R, t } = storedPose(entry.pose, orientations?.[view], name);
    return [
      `${numbers(view + 1, ...quaternionOf(R), ...t, ids[view])} ${name}\n${keypoints[view].join(' ')}`,
    ];
  });
  return {
    'cameras.txt': text,
    'images.txt': lines([
      ...comments([
        'IMAGE_ID, QW, QX, QY, QZ, TX, TY, TZ, CAMERA_ID, NAME',
        'POINTS2D[] as (X, Y, POINT3D_ID)',
        `Number of images: ${posed.length}`,
      ]),
      ...posed,
    ]),
    'points3D.txt': lines([
      ...comments([
        'POINT3D_ID, X, Y, Z, R, G, B, ERROR, TRACK[] as (IMAGE_ID, POINT2D_IDX)',
        `Number of points: ${points.length}`,
      ]),
      ...points,
    ]),
  };
}
