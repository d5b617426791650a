import { METHODS, type Method } from '../calibration/methods.ts';
import type { Calibration } from '../calibration/types.ts';
import { describeDistortion } from '../calibration/verdict/distortion.ts';
import { grouped } from '../format-number.ts';
import type { Interpretation } from '../formats/read/interpret.ts';
import type { InputData, Preview } from '../formats/types.ts';
import { fieldOfView, fullFrameEquivalent } from '../geometry/camera.ts';
import type { Camera, Pair } from '../types.ts';

export type Outcome = {
  /** What was read. */
  description: string[];
  interpretation: Interpretation;
  method: Method;
  sharedCamera: boolean;
  priors: Pair<Camera>;
  truth: InputData['truth'];
  calibration: Calibration;
};

export function describeFile({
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
  const { intervals, dataShare, distortion, distortionIntervals } = calibration;
  const { images } = interpretation.dataset;
  const pixels = (value: number): string => `${value.toFixed(1)} px`;
  const row = (label: string, cell: ((index: number) => string) | undefined): string[] =>
    cell ? [`${label.padEnd(22)}${cell(0).padEnd(38)}  ${cell(1)}`] : [];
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
    ...row(
      'Distortion',
      distortion &&
        distortionIntervals &&
        ((index) => describeDistortion(distortion[index], distortionIntervals[index])),
    ),
    ...row('Field of view', (index) => `${angles(index)[0]} wide, ${angles(index)[1]} high`),
    ...row(
      '35 mm equivalent',
      (index) => `${fullFrameEquivalent(cameras[index].f, images[index]).toFixed(1)} mm`,
    ),
  ];
}

/** What was read and the estimate, in sections. */
export function report(outcome: Outcome): string[][] {
  const { description, interpretation, method, sharedCamera, calibration } = outcome;
  const { notes, agreement, dataset } = interpretation;
  const { cameras, inliers } = calibration;
  const support =
    inliers && dataset.matches
      ? `, ${grouped(inliers.length)} inliers of ${grouped(dataset.matches.length)}`
      : '';
  return [
    [
      ...description,
      ...notes,
      ...(agreement
        ? [`F fits the matches: the median Sampson error is ${agreement.medianError.toFixed(2)} px.`]
        : []),
    ],
    [
      `Method: ${METHODS[method].label}, ${sharedCamera ? 'one shared camera' : 'two cameras'}${support}`,
      ...(cameras ? [calibration.message] : []),
    ],
    ...(cameras ? [cameraTable(outcome, cameras)] : []),
  ];
}
