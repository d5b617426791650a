import { describeDistortion } from '../calibration/verdict/distortion.ts';
import { InputError } from '../errors.ts';
import { counted, fixed, fromTo, MISSING } from '../format-number.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { calibrateViews } from '../multiview/calibrate-views.ts';
import type { View, ViewGraph } from '../types.ts';
import { positiveNumber, seedOf } from './arguments.ts';
import { errorsOf, TWO_VIEWS, type EstimateFlags } from './estimate-flags.ts';
import { printAnswer } from './output.ts';

type Result = ReturnType<typeof calibrateViews>;

function withFlags(view: View, flags: EstimateFlags): View {
  const camera = flags['same-camera'] ? 'shared' : flags['two-cameras'] ? undefined : view.camera;
  const [f, width] = (['prior', 'prior-width'] as const).map((flag) =>
    flags[flag] ? positiveNumber(`--${flag}`, flags[flag]) : undefined,
  );
  if (!f) return { ...view, camera, logFocalSigma: width ?? view.logFocalSigma };
  return { ...view, camera, prior: { ...(view.prior ?? defaultPrior(view)), f }, logFocalSigma: width };
}

function viewTable(views: View[], { cameras, intervals, distortion, distortionIntervals }: Result): string[] {
  const header = ['View', 'Lens', 'Focal length (px)', '95% interval', 'Prior', 'In the file', 'Distortion'];
  const rows = views.map((view, index) => {
    const [camera, interval, lens] = [cameras?.[index], intervals?.[index], distortion?.[index]];
    return [
      view.name ?? String(index),
      view.camera ?? 'its own',
      camera ? fixed(camera.f) : 'not placed',
      interval ? fromTo(interval, 1) : MISSING,
      fixed((view.prior ?? defaultPrior(view)).f),
      fixed(view.truth?.f),
      lens ? describeDistortion(lens, distortionIntervals[index]!) : MISSING,
    ];
  });
  const widths = header.map((label, at) => Math.max(label.length, ...rows.map((row) => row[at].length)));
  return [header, ...rows].map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at]))
      .join('  ')
      .trimEnd(),
  );
}

/** `description` says what was read from the project called `name`. */
export async function estimateViews(
  flags: EstimateFlags,
  graph: ViewGraph,
  name: string,
  description: string[],
): Promise<void> {
  const misplaced = Object.keys(TWO_VIEWS).find((flag) => flag in flags);
  if (misplaced)
    throw new InputError(`--${misplaced}`, 'applies only to two views; choose them with --views');
  const views = graph.views.map((view) => withFlags(view, flags));
  const result = calibrateViews({
    views,
    pairs: graph.pairs,
    errors: errorsOf(flags),
    seed: flags.seed ? seedOf(flags.seed) : undefined,
  });
  const summary = [result.message, `${counted(result.points.length, 'point')} triangulated.`];
  await printAnswer(flags, { names: [name], views, answer: result }, () =>
    result.cameras ? [description, summary, viewTable(views, result)] : [description],
  );
}
