import { strToU8, zipSync } from 'fflate';
import { writeColmapModel, type CalibratedViews } from '../../src/formats/colmap/write.ts';
import { sceneOfPair, type PosedPair } from '../../src/formats/pair-scene.ts';
import { writePly } from '../../src/formats/write.ts';
import { clamp } from '../../src/math/statistics.ts';
import type { ImageSize, Match, ScenePoint, Vector3 } from '../../src/types.ts';

/** `picture` is photo 1 as a data URL. */
export type PairCloud = PosedPair & CalibratedViews & { inliers: Match[]; picture?: string };

async function coloursAt(points: ScenePoint[], url: string, size: ImageSize) {
  const bytes = Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (letter) => letter.charCodeAt(0));
  const bitmap = await createImageBitmap(new Blob([bytes]));
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) return undefined;
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  return points.map(({ observations: [[, x, y]] }): Vector3 => {
    const column = clamp(Math.floor((x * width) / size.width), 0, width - 1);
    const row = clamp(Math.floor((y * height) / size.height), 0, height - 1);
    const at = 4 * (row * width + column);
    return [data[at], data[at + 1], data[at + 2]];
  });
}

/** Every inlier that lies in front of both cameras, coloured from photo 1 if there is one. */
async function colouredScene(cloud: PairCloud) {
  const scene = sceneOfPair(cloud, cloud.inliers);
  const colours = cloud.picture ? await coloursAt(scene.points, cloud.picture, cloud.images[0]) : undefined;
  return { ...cloud, ...scene, colours };
}

export async function writeCloud(cloud: PairCloud): Promise<string> {
  const scene = await colouredScene(cloud);
  return writePly({ ...scene, points: scene.points.map(({ position }) => position) });
}

/** COLMAP's three text files in a zip. */
export async function writeModelZip(cloud: PairCloud): Promise<Uint8Array<ArrayBuffer>> {
  const files = Object.entries(writeColmapModel(await colouredScene(cloud)));
  return new Uint8Array(zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)]))));
}
