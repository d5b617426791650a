import type { Stack } from '../../../src/synthetic/garden.ts';
import type { ImageSize, Vector3 } from '../../../src/types.ts';
import type { GroundLayer } from '../../charts/lighting.ts';
import type { Picture } from '../../charts/pictures.ts';
import { softwareContext } from '../../ui/Painted.tsx';

export type HeldCamera = {
  body: Stack[];
  /** Of its picture, clockwise from the top left. */
  corners: Vector3[];
  picture: Picture;
  image: ImageSize;
};

export type PointCloud = {
  /** x, y, z of each point. */
  positions: Float32Array;
  /** One CSS colour for all, or red, green and blue from 0 to 255 for each. */
  colours: string | Uint8Array;
  /** Pixels across. */
  size?: number;
};

/** Three corners for each triangle. */
export type TexturedMesh = {
  positions: Float32Array;
  texture: OffscreenCanvas;
  /** Across and down the texture, from 0 to 1. */
  places: Float32Array;
  /** Red, green and blue, for the painter, which has no textures. */
  colours: Uint8Array;
};

/** The solid part of a scene, for any number of cameras. WebGL draws it, or else the painter does. */
export type SceneContents = {
  ground: GroundLayer[];
  scenery: Stack[];
  cameras: HeldCamera[];
  points: PointCloud;
  surface?: TexturedMesh[];
};

/** Pixels. A held picture is seldom drawn larger. */
const HELD_SIZE = 192;

const rasters = new WeakMap<Picture, HTMLCanvasElement>();

/** The picture, small and stretched to a square, as a camera holds it. */
export function rasterOf({ picture, image: { width, height } }: HeldCamera): HTMLCanvasElement {
  const known = rasters.get(picture);
  if (known) return known;
  const canvas = Object.assign(document.createElement('canvas'), { width: HELD_SIZE, height: HELD_SIZE });
  const context = softwareContext(canvas);
  context?.scale(HELD_SIZE / width, HELD_SIZE / height);
  if (context) picture(context);
  rasters.set(picture, canvas);
  return canvas;
}
