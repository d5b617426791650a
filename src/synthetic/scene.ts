import { createRandom, deriveSeed, normal, uniform, type Random } from '../math/random.ts';
import { project } from '../geometry/camera.ts';
import type { Camera, ImageSize, Match, Pair, Pose, Vector3 } from '../types.ts';
import { gardenPoints } from './garden-points.ts';
import { placeCameras, relativePose, toCameraFrame, type Placement } from './rig.ts';
import type { Settings } from './settings.ts';

/** The box that holds the points: its half-width, half-height and the depth of its middle. */
export const POINT_BOX = { x: 640, y: 480, z: 1500 };

/** Points tried for each one wanted, before giving up on cameras that share too little. */
const TRIES_PER_POINT = 60;

export type Scene = {
  images: Pair<ImageSize>;
  /** Fewer than asked for when the cameras see too little in common. */
  matches: Match[];
  truth: { cameras: Pair<Camera>; pose: Pose };
  placements: Pair<Placement>;
  /** The world point behind each match. */
  points: Vector3[];
  /** Each point's number among the candidates, which it keeps while the cameras move. */
  candidates: number[];
  /** Indices of the matches that were made wrong. */
  outliers: number[];
};

export function trueCamera(
  f: number,
  { principalPointError, width, height }: Settings,
  random: Random,
): Camera {
  const direction = uniform(random, 0, 2 * Math.PI);
  const distance = principalPointError * normal(random);
  return {
    f,
    cx: width / 2 + distance * Math.cos(direction),
    cy: height / 2 + distance * Math.sin(direction),
  };
}

function trueCameras(settings: Settings, random: Random): Pair<Camera> {
  const first = trueCamera(settings.f1, settings, random);
  if (settings.sharedCamera) return [first, { ...first }];
  return [
    first,
    trueCamera(
      settings.f2,
      settings.knownCamera ? { ...settings, principalPointError: 0 } : settings,
      random,
    ),
  ];
}

const cloudPoint = (random: Random, depth: number): Vector3 => [
  POINT_BOX.x * uniform(random, -1, 1),
  POINT_BOX.y * uniform(random, -1, 1),
  POINT_BOX.z + depth * uniform(random, -0.5, 0.5),
];

export function pixelIfSeen(
  camera: Camera,
  image: ImageSize,
  placement: Placement,
  point: Vector3,
): [number, number] | null {
  const local = toCameraFrame(placement, point);
  if (local[2] <= 0) return null;
  const pixel = project(camera, local);
  return pixel[0] >= 0 && pixel[0] <= image.width && pixel[1] >= 0 && pixel[1] <= image.height ? pixel : null;
}

/**
 * Each candidate point draws from a stream of its own, so it keeps its place and its noise while the
 * cameras move, and the answer moves smoothly.
 */
export function createScene(settings: Settings): Scene {
  const { seed, pointCount, noise, sceneDepth, house, width, height } = settings;
  const image = { width, height };
  const cameras = trueCameras(settings, createRandom(seed));
  const placements = placeCameras(settings);
  const gardenPoint = house && gardenPoints(seed, [placements[0].centre, placements[1].centre]);
  const points: Vector3[] = [];
  const candidates: number[] = [];
  const matches: Match[] = [];
  const strayPixels: [number, number][] = [];

  for (let tried = 0; points.length < pointCount && tried < TRIES_PER_POINT * pointCount; tried++) {
    const random = createRandom(deriveSeed(seed, tried));
    const point = gardenPoint ? gardenPoint(tried) : cloudPoint(random, sceneDepth);
    if (!point) continue;
    const first = pixelIfSeen(cameras[0], image, placements[0], point);
    const second = first && pixelIfSeen(cameras[1], image, placements[1], point);
    if (!first || !second) continue;
    const noisy = (coordinate: number): number => coordinate + noise * normal(random);
    points.push(point);
    candidates.push(tried);
    matches.push([noisy(first[0]), noisy(first[1]), noisy(second[0]), noisy(second[1])]);
    strayPixels.push([width * random(), height * random()]);
  }

  // Outliers are spread evenly through the list, so that its order tells an estimator nothing.
  const outliersAmong = (count: number): number => Math.floor((count * settings.outlierPercent) / 100);
  const outliers = [...matches.keys()].filter((index) => outliersAmong(index + 1) > outliersAmong(index));
  for (const index of outliers) [matches[index][2], matches[index][3]] = strayPixels[index];

  const truth = { cameras, pose: relativePose(placements) };
  return { images: [image, image], matches, truth, placements, points, candidates, outliers };
}
