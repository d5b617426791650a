import { createCalibrator } from '../calibration/calibrator.ts';
import { defaultMethod, METHOD_NAMES, methodApplies, type Method } from '../calibration/methods.ts';
import { InputError } from '../errors.ts';
import { COORDINATE_NAMES } from '../formats/coordinates.ts';
import { interpret, type Conventions, type Interpretation } from '../formats/interpret.ts';
import type { InputData } from '../formats/types.ts';
import { oneLine, writeColmapCameras, writeOpenCvYaml } from '../formats/write.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { NUMBER_SETTINGS } from '../synthetic/settings.ts';
import { mapPair, type Camera, type ImageSize, type Pair } from '../types.ts';
import { verdictLines } from '../verdict.ts';
import { oneOf, parseArguments, positiveNumber, wholeNumber, type Flags } from './arguments.ts';
import { ANSWER_FLAGS, readFiles, unanswered } from './input.ts';
import { report } from './report.ts';

const FLAGS = {
  size: 'string',
  size2: 'string',
  prior: 'string',
  method: 'string',
  'same-camera': 'boolean',
  'two-cameras': 'boolean',
  threshold: 'string',
  'real-focal-check': 'boolean',
  seed: 'string',
  json: 'boolean',
  colmap: 'boolean',
  opencv: 'boolean',
  transposed: 'boolean',
  solution: 'string',
  coordinates: 'string',
  'f-coordinates': 'string',
} as const;
type EstimateFlags = Flags<typeof FLAGS>;

const EXCLUSIVE_FLAGS = [
  ['json', 'colmap', 'opencv'],
  ['same-camera', 'two-cameras'],
] as const;

function sizeOf(flag: string, text: string): ImageSize {
  const [, width, height] = (/^(\d{1,7}) ?[x×] ?(\d{1,7})$/i.exec(text) ?? []).map(Number);
  if (width > 0 && height > 0) return { width, height };
  throw new InputError(flag, `must be the width and height in pixels, such as 640x480, not "${text}"`);
}

function imagesOf({ size, size2 }: EstimateFlags, stated?: Pair<ImageSize>): Pair<ImageSize> {
  const first = size ? sizeOf('--size', size) : stated?.[0];
  if (!first)
    throw new InputError('--size', 'is needed, as in --size 640x480, since it places the principal point');
  const differs = stated && (stated[0].width !== stated[1].width || stated[0].height !== stated[1].height);
  return [first, size2 ? sizeOf('--size2', size2) : differs ? stated[1] : first];
}

function priorsOf({ prior }: EstimateFlags, images: Pair<ImageSize>, stated?: Pair<number>): Pair<Camera> {
  const focals = prior?.split(',').map((text) => positiveNumber('--prior', text)) ?? stated ?? [];
  if (focals.length > 2) throw new InputError('--prior', 'takes one focal length, or two parted by a comma');
  return mapPair(mapPair(images, defaultPrior), (guess, index) => ({
    ...guess,
    f: focals[index] ?? focals[0] ?? guess.f,
  }));
}

function methodOf({ method: name }: EstimateFlags, sharedCamera: boolean, hasMatches: boolean): Method {
  const method = oneOf('--method', name ?? defaultMethod(hasMatches), METHOD_NAMES);
  if (!methodApplies(method, sharedCamera)) throw new InputError('--method', `${method} needs --same-camera`);
  if (methodApplies(method, sharedCamera, hasMatches)) return method;
  throw new InputError('--method', `${method} needs matches, and the input holds only F`);
}

/** Refuses an F that contradicts the matches beside it: no method could give a meaningful answer. */
function interpreted(
  flags: EstimateFlags,
  data: InputData,
  known: Conventions,
  file: string,
): Interpretation {
  const { matches, candidates } = data;
  const needsF = (['transposed', 'solution', 'f-coordinates'] as const).find((flag) => flags[flag]);
  if (needsF && candidates.length === 0)
    throw new InputError(`--${needsF}`, 'the input holds no fundamental matrix');
  if (candidates.length > 1 && !flags.solution) {
    const options = candidates.map(({ label }, index) => ({ value: String(index + 1), label }));
    const text = `It stacks ${candidates.length} matrices, as the seven-point solver returns them. Which is F?`;
    throw unanswered({ id: 'solution', file, text, options });
  }
  const chosen = flags.solution ? wholeNumber('--solution', flags.solution, 1, candidates.length) - 1 : 0;
  const [coordinates, fundamentalCoordinates] = (['coordinates', 'f-coordinates'] as const).map((flag) =>
    flags[flag] ? oneOf(`--${flag}`, flags[flag], COORDINATE_NAMES) : undefined,
  );
  const conventions = { ...known, transposed: flags.transposed, coordinates, fundamentalCoordinates };
  const result = interpret({ matches, F: candidates.at(chosen)?.F }, conventions);
  if (!result.agreement || result.agreement.verdict === 'fits') return result;
  const fix =
    result.agreement.verdict === 'transposed'
      ? `${flags.transposed ? 'Remove' : 'Add'} --transposed.`
      : 'Check --coordinates and --f-coordinates, or give the matches alone.';
  throw new InputError(file, [...(result.dataset.doubts ?? []).map(({ message }) => message), fix].join(' '));
}

/** `estimate FILE… --size WxH [options]`, as the help lists them. */
export async function runEstimateCommand(args: string[]): Promise<void> {
  const answerKinds = Object.fromEntries(ANSWER_FLAGS.map((flag) => [flag, 'string' as const]));
  const parsed = parseArguments(args, { ...answerKinds, ...FLAGS });
  const flags: EstimateFlags = parsed.flags;
  for (const group of EXCLUSIVE_FLAGS) {
    const [first, second] = group.filter((flag) => flags[flag]);
    if (second) throw new InputError(`--${first}`, `cannot be combined with --${second}`);
  }
  const answers = Object.entries(parsed.flags).filter(([flag]) => ANSWER_FLAGS.includes(flag));
  const choices = Object.fromEntries(answers.map(([flag, value]) => [flag, String(value)]));
  const { data, previews } = await readFiles(parsed.positionals, choices);

  const images = imagesOf(flags, data.images);
  const priors = priorsOf(flags, images, data.focalPriors);
  const sharedCamera = flags['same-camera'] ?? (!flags['two-cameras'] && data.sharedCamera === true);
  const method = methodOf(flags, sharedCamera, data.matches !== undefined);
  const fileOfF = previews.find(({ content }) => content.includes('fundamental'))?.file ?? 'F';
  const interpretation = interpreted(flags, data, { images, priors }, fileOfF);
  const { matches, F, doubts } = interpretation.dataset;
  const problem = {
    priors,
    sharedCamera,
    matches,
    F,
    threshold: flags.threshold ? positiveNumber('--threshold', flags.threshold) : undefined,
    realFocalCheck: flags['real-focal-check'],
    seed: flags.seed ? wholeNumber('--seed', flags.seed, ...NUMBER_SETTINGS.seed.range) : undefined,
  };
  const { solve, judge } = createCalibrator(problem, { doubts });
  const calibration = { ...solve(method), verdict: judge(method) };

  if (!flags.json && !flags.colmap && !flags.opencv) {
    const { truth } = data;
    process.stdout.write(
      report({ previews, interpretation, method, sharedCamera, priors, truth, calibration }),
    );
    return;
  }
  const { cameras, status, message, verdict } = calibration;
  if (flags.json) process.stdout.write(`${JSON.stringify(calibration)}\n`);
  else if (!cameras || status !== 'ok')
    throw new InputError(method, `there are no cameras to export. ${message}`);
  else {
    const write = flags.colmap ? writeColmapCameras : writeOpenCvYaml;
    process.stdout.write(
      write({ ...calibration, cameras, images, method, names: previews.map(({ file }) => file) }),
    );
  }
  if (verdict.causes.length === 0) return;
  for (const line of verdictLines(verdict)) process.stderr.write(`focal-lab: warning: ${oneLine(line)}\n`);
}
