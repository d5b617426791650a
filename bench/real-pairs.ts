import { readPairFolder } from '../src/cli/evaluate.ts';
import type { PairFile } from '../src/formats/types.ts';
import type { Camera, Pair, Pose } from '../src/types.ts';

export type PosedPair = PairFile & { truth: { cameras: Pair<Camera>; pose: Pose } };

/** The pair files in a folder that have true cameras and a true pose. */
export async function posedPairs(folder: string): Promise<PosedPair[]> {
  const { pairs, faults } = await readPairFolder(folder);
  for (const fault of faults) console.error(fault);
  const posed = pairs.filter((pair): pair is PosedPair => pair.truth?.pose !== undefined);
  if (posed.length === 0) throw new Error(`${folder} holds no pair file with a true pose.`);
  return posed;
}
