import { createCalibrator } from '../calibration/calibrator.ts';
import {
  defaultMethod,
  METHOD_NAMES,
  methodApplies,
  methodInfo,
  TRACED_METHODS,
  type Method,
} from '../calibration/methods.ts';
import type { Weights, Widths } from '../calibration/types.ts';
import { InputError } from '../errors.ts';
import { listed } from '../format-number.ts';
import { COORDINATE_NAMES } from '../formats/coordinates.ts';
import { interpret, type Conventions, type Interpretation } from '../formats/read/interpret.ts';
import type { InputData } from '../formats/types.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { mapPair, type Camera, type ImageSize, type Pair, type View } from '../types.ts';
import { oneOf, pointOf, positiveNumber, seedOf, wholeNumber } from './arguments.ts';
import { errorsOf, type EstimateFlags } from './estimate-flags.ts';
import { unanswered } from './input.ts';
import { printAnswer } from './output.ts';
import { report } from './report.ts';

export type PairInput = {
  data: InputData;
  /** Of the files, and what the report says of them. */
  names: string[];
  description: string[];
  fileOfF?: string;
  /** If the pair is part of a project. */
  views?: readonly [View, View];
};

const haveOneSize = ([a, b]: Pair<ImageSize>): boolean => a.width === b.width && a.height === b.height;

function sizeOf(flag: string, text: string): ImageSize {
  const [, width, height] = (/^(\d{1,7}) ?[x×] ?(\d{1,7})$/i.exec(text) ?? []).map(Number);
  if (width > 0 && height > 0) return { width, height };
  throw new InputError(flag, `must be the width and height in pixels, such as 640x480, not "${text}"`);
}

function imagesOf({ size, size2 }: EstimateFlags, stated?: Pair<ImageSize>): Pair<ImageSize> {
  const first = size ? sizeOf('--size', size) : stated?.[0];
  if (!first)
    throw new InputError('--size', 'is needed, as in --size 640x480, since it places the principal point');
  const differs = stated && !haveOneSize(stated);
  return [first, size2 ? sizeOf('--size2', size2) : differs ? stated[1] : first];
}

function priorsOf(flags: EstimateFlags, images: Pair<ImageSize>, { data, views }: PairInput): Pair<Camera> {
  const focals =
    flags.prior?.split(',').map((text) => positiveNumber('--prior', text)) ?? data.focalPriors ?? [];
  if (focals.length > 2) throw new InputError('--prior', 'takes one focal length, or two parted by a comma');
  const [first, second] = (['principal-point', 'principal-point2'] as const).map((flag) =>
    flags[flag] ? pointOf(`--${flag}`, flags[flag]) : undefined,
  );
  const centres = [first, second ?? (haveOneSize(images) ? first : undefined)];
  return mapPair(images, (image, index) => {
    const known = views?.[index].prior ?? defaultPrior(image);
    const [cx, cy] = centres[index] ?? [known.cx, known.cy];
    return { f: focals[index] ?? focals[0] ?? known.f, cx, cy };
  });
}

/** A width that a project states for a view's prior holds unless the flags give another prior or width. */
function priorWidthsOf(flags: EstimateFlags, method: Method, { views }: PairInput): Pair<Widths> {
  const [focal, centre] = (['prior-width', 'principal-point-width'] as const).map((flag) => {
    if (flags[flag] && method !== 'refined')
      throw new InputError(`--${flag}`, `applies to refined, not to ${method}`);
    const widths = flags[flag]?.split(',') ?? [];
    if (widths.length > 2) throw new InputError(`--${flag}`, 'takes one width, or two parted by a comma');
    return mapPair([widths[0], widths.at(-1)], (text) =>
      text ? positiveNumber(`--${flag}`, text) : undefined,
    );
  });
  return mapPair(focal, (logFocal, k) => ({
    logFocal: logFocal ?? (flags.prior ? undefined : views?.[k].logFocalSigma),
    principalPoint: centre[k],
  }));
}

/** A weight is that of f, beside a weight of one for the principal point. */
function weightsOf({ weight }: EstimateFlags, method: Method): Pair<Weights> | undefined {
  if (!weight) return undefined;
  if (!methodInfo(method).hasTrace)
    throw new InputError('--weight', `applies to ${listed(TRACED_METHODS)}, not to ${method}`);
  const weights = weight.split(',').map((text) => positiveNumber('--weight', text));
  if (weights.length > 2) throw new InputError('--weight', 'takes one weight, or two parted by a comma');
  return mapPair([weights[0], weights[1] ?? weights[0]], (focal) => ({ focal, principalPoint: 1 }));
}

function methodOf(
  { method: name, weight }: EstimateFlags,
  sharedCamera: boolean,
  hasMatches: boolean,
): Method {
  const method = oneOf('--method', name ?? (weight ? 'guarded' : defaultMethod(hasMatches)), METHOD_NAMES);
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

export async function estimatePair(flags: EstimateFlags, input: PairInput): Promise<void> {
  const { data, names, description, fileOfF = 'F', views } = input;
  const images = imagesOf(flags, data.images);
  const priors = priorsOf(flags, images, input);
  const sharedCamera = flags['same-camera'] ?? (!flags['two-cameras'] && data.sharedCamera === true);
  const method = methodOf(flags, sharedCamera, data.matches !== undefined);
  const interpretation = interpreted(flags, data, { images, priors }, fileOfF);
  const { matches, F, doubts } = interpretation.dataset;
  const problem = {
    priors,
    sharedCamera,
    matches,
    F,
    threshold: flags.threshold ? positiveNumber('--threshold', flags.threshold) : undefined,
    realFocalCheck: flags['real-focal-check'],
    weights: weightsOf(flags, method),
    priorWidths: priorWidthsOf(flags, method, input),
    errors: errorsOf(flags),
    seed: flags.seed ? seedOf(flags.seed) : undefined,
  };
  const { solve, judge } = createCalibrator(problem, { doubts });
  const calibration = { ...solve(method), verdict: judge(method) };
  const named = images.map((size, index) => ({ ...views?.[index], ...size }));
  await printAnswer(flags, { names, method, views: named, answer: calibration, matches }, () =>
    report({ description, interpretation, method, sharedCamera, priors, truth: data.truth, calibration }),
  );
}
