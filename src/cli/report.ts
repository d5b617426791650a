import { ADVICE, FEW_INLIERS, LEAST_DATA_SHARE } from '../analysis/advice.ts';
import { METHODS, type Method } from '../calibration/methods.ts';
import type { Calibration } from '../calibration/types.ts';
import { counted, grouped } from '../formats/bounds.ts';
import type { Interpretation } from '../formats/interpret.ts';
import type { InputData, Preview } from '../formats/types.ts';
import { oneLine } from '../formats/write.ts';
import { fieldOfView, fullFrameEquivalent } from '../geometry/camera.ts';
import { criticality, NEARLY_CRITICAL } from '../geometry/criticality.ts';
import { essentialFromFundamental } from '../geometry/epipolar.ts';
import { decomposeEssential } from '../geometry/pose.ts';
import type { Camera, Pair } from '../types.ts';

export type Outcome = {
  previews: Preview[];
  interpretation: Interpretation;
  method: Method;
  sharedCamera: boolean;
  priors: Pair<Camera>;
  truth: InputData['truth'];
  calibration: Calibration;
};

function describeFile({
  file,
  content,
  format,
  encoding,
  separator,
  columns,
  notes,
  skipped,
}: Preview): string[] {
  const roles = columns.some(({ role }) => role !== 'F')
    ? [`Columns: ${columns.map(({ role }) => role).join(' ')}`]
    : [];
  const details = [...roles, ...notes, ...(skipped.length > 0 ? [`Skipped ${skipped.join('; ')}`] : [])];
  const form = [format, encoding, separator].filter(Boolean).join(', ');
  return [`${file}: ${content}; ${form}`, ...details.map((detail) => `  ${detail}`)];
}

function cameraTable(
  { calibration, interpretation, priors, truth }: Outcome,
  cameras: Pair<Camera>,
): string[] {
  const { intervals, dataShare } = calibration;
  const { images } = interpretation.dataset;
  const pixels = (value: number): string => `${value.toFixed(1)} px`;
  const row = (label: string, cell: ((index: number) => string) | undefined): string[] =>
    cell ? [`${label.padEnd(22)}${cell(0).padEnd(26)}${cell(1)}`] : [];
  const angles = (index: number): string[] =>
    [images[index].width, images[index].height].map(
      (side) => `${fieldOfView(cameras[index].f, side).toFixed(1)}°`,
    );
  return [
    ...row('', (index) => `Camera ${index + 1} (${images[index].width}×${images[index].height})`),
    ...row('Focal length', (index) => pixels(cameras[index].f)),
    ...row(
      '95% interval',
      intervals && ((index) => `${intervals[index][0].toFixed(1)} to ${pixels(intervals[index][1])}`),
    ),
    ...row('Share from the data', dataShare && ((index) => `${Math.round(100 * dataShare[index])}%`)),
    ...row('Prior', (index) => pixels(priors[index].f)),
    ...row('Truth in the file', truth && ((index) => pixels(truth.cameras[index].f))),
    ...row('Principal point', (index) => `${cameras[index].cx.toFixed(1)}, ${pixels(cameras[index].cy)}`),
    ...row('Field of view', (index) => `${angles(index)[0]} wide, ${angles(index)[1]} high`),
    ...row(
      '35 mm equivalent',
      (index) => `${fullFrameEquivalent(cameras[index].f, images[index]).toFixed(1)} mm`,
    ),
  ];
}

function verdict({ calibration, priors, sharedCamera, interpretation }: Outcome): string[] {
  const { status, message, warning, cameras, dataShare, inliers, F = interpretation.dataset.F } = calibration;
  const doubts = warning && !message.includes(warning) ? [warning] : [];
  // The four poses of an essential matrix are equally critical.
  const pose =
    calibration.pose ?? (F && decomposeEssential(essentialFromFundamental(F, cameras ?? priors))[0]);
  const critical = pose && status !== 'no-fundamental' && criticality(pose, sharedCamera);
  if (critical && critical.measure < NEARLY_CRITICAL && !warning) {
    doubts.push(
      `The cameras are near a critical configuration (${critical.nearest.replaceAll('-', ' ')}), where F says little ` +
        `about f. ${ADVICE[critical.nearest]}`,
    );
  }
  if (cameras && dataShare && Math.min(...dataShare) < LEAST_DATA_SHARE) {
    doubts.push('The estimate comes more from the prior than from the data.');
  }
  if (cameras && inliers && inliers.length < FEW_INLIERS) {
    doubts.push(
      `With ${counted(inliers.length, 'inlier')}, one bad match can move the answer far. Add more, all over both images.`,
    );
  }
  const isDoubtful = doubts.length > 0 || warning || interpretation.warnings.length > 0;
  const summary =
    status !== 'ok' ? `no reliable answer (${status})` : isDoubtful ? 'treat with care' : 'usable';
  return [`Verdict: ${summary}. ${message}`, ...doubts];
}

/** What was read, the estimate, and how far to trust it. */
export function report(outcome: Outcome): string {
  const { previews, interpretation, method, sharedCamera, calibration } = outcome;
  const { notes, warnings, agreement, dataset } = interpretation;
  const { cameras, inliers } = calibration;
  const support =
    inliers && dataset.matches
      ? `, ${grouped(inliers.length)} inliers of ${grouped(dataset.matches.length)}`
      : '';
  const sections = [
    [
      ...previews.flatMap(describeFile),
      ...notes,
      ...(agreement
        ? [`F fits the matches: the median Sampson error is ${agreement.medianError.toFixed(2)} px.`]
        : []),
      ...warnings.map((warning) => `Warning: ${warning}`),
    ],
    [`Method: ${METHODS[method].label}, ${sharedCamera ? 'one shared camera' : 'two cameras'}${support}`],
    ...(cameras ? [cameraTable(outcome, cameras)] : []),
    verdict(outcome),
  ];
  return `${sections.map((lines) => lines.map(oneLine).join('\n')).join('\n\n')}\n`;
}
