import { zipSync } from 'fflate';
import { writeColmapModel } from '../../src/formats/export/colmap-model.ts';
import { buildScene, type CalibratedScene, type SceneSource } from '../../src/formats/export/scene.ts';
import { writePly } from '../../src/formats/export/write.ts';
import { coloursOf, smallCopies } from './photos/pictures.ts';

/** The points take their colours from the views that have a `picture`. */
async function coloured(source: SceneSource): Promise<CalibratedScene> {
  const scene = buildScene(source);
  if (!scene?.points) throw new Error('There are no points to export.');
  const copies = await Promise.all(smallCopies(scene.views));
  return { ...scene, colours: coloursOf(scene.points, scene.views, copies) };
}

export const writeCloud = async (source: SceneSource): Promise<string> => writePly(await coloured(source));

export const writeModelZip = async (source: SceneSource): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(zipSync(writeColmapModel(await coloured(source))));
