import { createRandom, deriveSeed, normal } from '../math/random.ts';
import type { Camera, Match, Pair } from '../types.ts';
import { isInSight } from './garden-points.ts';
import { placeThirdCamera, type Placement } from './rig.ts';
import { pixelIfSeen, trueCamera, type Scene } from './scene.ts';
import type { Settings } from './settings.ts';

export type ThirdPhoto = {
  camera: Camera;
  placement: Placement;
  /** From photo 1 and from photo 2 to this one, for each of the scene's points that it shows. */
  matches: Pair<Match[]>;
};

/** Outside the streams of the first two cameras, which therefore draw the same with a third as without. */
const THIRD_STREAM = -4;

export function takeThirdPhoto(scene: Scene, settings: Settings): ThirdPhoto {
  const stream = deriveSeed(settings.seed, THIRD_STREAM);
  const camera = settings.sharedCamera
    ? scene.truth.cameras[0]
    : trueCamera(settings.f3, settings, createRandom(stream));
  const placement = placeThirdCamera(settings);
  const matches: Pair<Match[]> = [[], []];
  scene.points.forEach((point, index) => {
    const pixel = pixelIfSeen(camera, settings, placement, point);
    if (!pixel || (settings.house && !isInSight(point, placement.centre))) return;
    const random = createRandom(deriveSeed(stream, scene.candidates[index]));
    const [x3, y3] = pixel.map((coordinate) => coordinate + settings.noise * normal(random));
    const [x1, y1, x2, y2] = scene.matches[index];
    matches[0].push([x1, y1, x3, y3]);
    matches[1].push([x2, y2, x3, y3]);
  });
  return { camera, placement, matches };
}
