import { strToU8, zipSync } from 'fflate';
import {
  writeColmapModel,
  type CalibratedViews,
  type Reconstruction,
} from '../../src/formats/export/colmap-model.ts';
import { sceneOfPair, type PosedPair } from '../../src/formats/export/pair-scene.ts';
import { writePly } from '../../src/formats/export/write.ts';
import type { Match } from '../../src/types.ts';
import { coloursOf, smallCopyOf, type Pictured } from './photos/pictures.ts';

/** A set with its points, or a pair with the inliers that give them. */
export type Cloud = { images: readonly Pictured[] } & (
  Reconstruction | (CalibratedViews & PosedPair & { inliers: Match[] })
);

async function coloured(cloud: Cloud): Promise<Reconstruction> {
  const scene = 'points' in cloud ? cloud : { ...cloud, ...sceneOfPair(cloud, cloud.inliers) };
  const copies = await Promise.all(cloud.images.map(smallCopyOf));
  return { ...scene, colours: coloursOf(scene.points, cloud.images, copies) };
}

export async function writeCloud(cloud: Cloud): Promise<string> {
  const scene = await coloured(cloud);
  return writePly({ ...scene, points: scene.points.map(({ position }) => position) });
}

/** COLMAP's three text files in a zip. */
export async function writeModelZip(cloud: Cloud): Promise<Uint8Array<ArrayBuffer>> {
  const files = Object.entries(writeColmapModel(await coloured(cloud)));
  return new Uint8Array(zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)]))));
}
