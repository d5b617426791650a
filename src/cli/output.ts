import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../errors.ts';
import { modelCameras, writeColmapCameras } from '../formats/export/colmap-cameras.ts';
import { writeColmapModel } from '../formats/export/colmap-model.ts';
import { buildScene, type CalibratedScene, type SceneSource } from '../formats/export/scene.ts';
import { writeOpenCvYaml } from '../formats/export/write.ts';
import { oneLine } from '../formats/export/written.ts';
import { verdictLines, type Verdict } from '../verdict.ts';
import type { EstimateFlags } from './estimate-flags.ts';
import { fileFault } from './files.ts';

/** Standard output is for a program, so the person hears of any doubt here. */
function warnOf(verdict: Verdict): void {
  if (verdict.causes.length === 0) return;
  const prefix = verdict.level === 'usable' ? 'note' : 'warning';
  for (const line of verdictLines(verdict)) process.stderr.write(`focal-lab: ${prefix}: ${oneLine(line)}\n`);
}

/** Never replaces a model: it may be the input, and COLMAP would prefer binary files that were left there. */
export async function saveModel(folder: string, scene: CalibratedScene): Promise<void> {
  const files = writeColmapModel(scene);
  try {
    await mkdir(folder, { recursive: true });
    const taken = (await readdir(folder)).find((name) =>
      /^(?:cameras|images|points3D|rigs|frames)\.(?:bin|txt)$/.test(name),
    );
    if (taken)
      throw new InputError(folder, `already holds ${taken}; remove that model, or choose another folder`);
    for (const [name, bytes] of Object.entries(files)) await writeFile(join(folder, name), bytes);
  } catch (error) {
    throw fileFault(folder, error, 'written');
  }
}

type Answered = SceneSource & { answer: { status: string; message: string; verdict: Verdict } };

/** Prints what the flags ask for, or else the sections of the report. */
export async function printAnswer(
  flags: EstimateFlags,
  source: Answered,
  report: () => string[][],
): Promise<void> {
  const { answer, method, names = [] } = source;
  function scene(): CalibratedScene {
    const built = answer.status === 'ok' && buildScene(source);
    if (built) return built;
    throw new InputError(method ?? names[0], `there are no cameras to export. ${answer.message}`);
  }
  if (flags['colmap-model']) {
    const model = scene();
    if (!model.poses) throw new InputError('--colmap-model', 'needs matches, to place the cameras');
    await saveModel(flags['colmap-model'], model);
    const { warning } = modelCameras(model);
    if (warning) process.stderr.write(`focal-lab: warning: ${warning}\n`);
  }
  if (flags.json) process.stdout.write(`${JSON.stringify(answer)}\n`);
  else if (flags.colmap) process.stdout.write(writeColmapCameras(scene()));
  else if (flags.opencv) process.stdout.write(writeOpenCvYaml(scene()));
  else {
    const sections = [...report(), verdictLines(answer.verdict)];
    return void process.stdout.write(
      `${sections.map((lines) => lines.map(oneLine).join('\n')).join('\n\n')}\n`,
    );
  }
  warnOf(answer.verdict);
}
