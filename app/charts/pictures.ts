import type { Analysis } from '../../src/analysis/types.ts';
import { GARDEN, ring } from '../../src/synthetic/garden.ts';
import type { Pair } from '../../src/types.ts';
import type { Paint } from '../ui/canvas.ts';
import { gardenGround } from './lighting.ts';
import { paintGround, paintStacks, type Eye } from './painter.ts';

/** Paints what one camera sees, in the pixels of its image. */
export type Picture = Paint;

/** Where one of the two photos has a match. */
export const pixelOf = (match: readonly number[], camera: number): Pair<number> => [
  match[2 * camera],
  match[2 * camera + 1],
];

const GROUND = [{ polygons: [ring(0, 0, 0, 1e5, 4)], colour: '#c3d6a4' }, ...gardenGround('#b1cc8e')];

const recent = new Map<number, { key: string; picture: Picture }>();

/** The picture of a camera in the garden, and the same object for as long as that camera stands still. */
export function gardenPicture(
  { synthetic, settings, sceneGeometry, thirdView, images }: Analysis,
  index: number,
): Picture | null {
  if (!synthetic || !settings.house || !sceneGeometry) return null;
  const { camera, placement }: Eye =
    thirdView && index === 2
      ? thirdView
      : { camera: sceneGeometry.cameras[index], placement: sceneGeometry.placements[index] };
  const view = { camera, placement };
  const [key, known] = [JSON.stringify(view), recent.get(index)];
  if (known?.key === key) return known.picture;
  // A synthetic scene's photos are all of one size.
  const [{ width, height }] = images;
  function picture(context: CanvasRenderingContext2D): void {
    context.fillStyle = '#d3e7f5';
    context.fillRect(0, 0, width, height);
    paintGround(context, view, GROUND);
    paintStacks(context, view, GARDEN);
  }
  recent.set(index, { key, picture });
  return picture;
}
