import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../errors.ts';
import { writeColmapModel, type Reconstruction } from '../formats/export/colmap-model.ts';
import { oneLine } from '../formats/export/written.ts';
import { verdictLines, type Verdict } from '../verdict.ts';
import { fileFault } from './files.ts';

/** Standard output is for a program, so the person hears of any doubt here. */
export function warnOf(verdict: Verdict): void {
  if (verdict.causes.length === 0) return;
  const prefix = verdict.level === 'usable' ? 'note' : 'warning';
  for (const line of verdictLines(verdict)) process.stderr.write(`focal-lab: ${prefix}: ${oneLine(line)}\n`);
}

/** Never replaces a model: it may be the input, and COLMAP would prefer binary files that were left there. */
export async function saveModel(folder: string, model: Reconstruction): Promise<void> {
  const files = writeColmapModel(model);
  try {
    await mkdir(folder, { recursive: true });
    const taken = (await readdir(folder)).find((name) =>
      /^(?:cameras|images|points3D)\.(?:bin|txt)$/.test(name),
    );
    if (taken)
      throw new InputError(folder, `already holds ${taken}; remove that model, or choose another folder`);
    for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  } catch (error) {
    throw fileFault(folder, error, 'written');
  }
}
