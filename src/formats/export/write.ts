import { multiply, normalised, transpose } from '../../math/matrix3.ts';
import type { Method } from '../../calibration/methods.ts';
import type { Solution } from '../../calibration/types.ts';
import { fieldOfView, fullFrameEquivalent, intrinsicMatrix } from '../../geometry/camera.ts';
import type { Camera, ImageSize, Pair, Pose, View } from '../../types.ts';
import { verdictLines, type Verdict } from '../../verdict.ts';
import { describeFit, fitRadialModel, openCvCoefficients, RATIONAL, type Degrees } from './radial-model.ts';
import type { CalibratedScene } from './scene.ts';
import { finite, lines, namesOf, oneLine, provenanceLines, type Provenance } from './written.ts';

export type Results = Pick<Provenance, 'names'> & {
  images: Pair<ImageSize>;
  priors: Pair<Camera>;
  sharedCamera: boolean;
  calibrations: readonly { method: Method; calibration: Solution & { verdict?: Verdict } }[];
};

const RESULTS_VERSION = 1;

const lensFigures = ({ f }: Camera, image: ImageSize) => ({
  horizontalFieldOfViewDegrees: fieldOfView(f, image.width),
  verticalFieldOfViewDegrees: fieldOfView(f, image.height),
  fullFrameEquivalentMm: fullFrameEquivalent(f, image),
});

/** Every method's answer, with the field of view and the 35 mm equivalent of each camera. */
export function writeResultsJson({
  names = [],
  images,
  priors,
  sharedCamera,
  calibrations,
}: Results): string {
  const results = calibrations.map(({ method, calibration: { trace: _trace, ...calibration } }) => ({
    method,
    ...calibration,
    lenses: calibration.cameras?.map((camera, index) => lensFigures(camera, images[index])),
  }));
  const conventions =
    'Pixels from the top-left corner of the image; x2^T F x1 = 0; X2 = R X1 + t with |t| = 1.';
  const header = { format: 'focal-lab-results', version: RESULTS_VERSION, conventions };
  return lines([JSON.stringify({ ...header, names, images, priors, sharedCamera, results }, null, 2)]);
}

/** What `calibrateViews` was given about the views and all that it returned, with the same figures for each lens. */
export function writeSetResultsJson(
  names: readonly string[],
  views: readonly View[],
  calibration: { cameras: readonly (Camera | null)[] | null },
): string {
  const lenses = calibration.cameras?.map((camera, index) => camera && lensFigures(camera, views[index]));
  const conventions = 'Pixels from the top-left corner of the image; X_camera = R X_world + t.';
  const header = { format: 'focal-lab-set-results', version: RESULTS_VERSION, conventions };
  return lines([JSON.stringify({ ...header, names, views, lenses, ...calibration })]);
}

const OURS_FROM_OPENCV = intrinsicMatrix({ f: 1, cx: 0.5, cy: 0.5 });

const OPENCV_FORMS: Degrees[] = [[0, 0], [1, 0], [2, 0], [3, 0], ...RATIONAL];

const openCvString = (text: string): string => `"${oneLine(text).replace(/["\\]/g, '\\$&')}"`;

function openCvMatrix(name: string, rows: readonly (readonly number[])[]): string[] {
  // OpenCV reads a number without a point or an exponent as a 32-bit integer.
  const data = rows.map((row) => row.map((value) => finite(value).toExponential(16)).join(', '));
  return [
    `${name}: !!opencv-matrix`,
    `   rows: ${rows.length}`,
    `   cols: ${rows[0].length}`,
    '   dt: d',
    `   data: [ ${data.join(',\n       ')} ]`,
  ];
}

const openCvPose = (suffix: string, { R, t }: Pose): string[] => [
  ...openCvMatrix(`R${suffix}`, R),
  ...openCvMatrix(
    `T${suffix}`,
    t.map((value) => [value]),
  ),
];

/**
 * For cv::FileStorage. OpenCV's origin is the centre of the top-left pixel, so K and F move by half a pixel.
 * Two views get the R and T of `stereoCalibrate`, and more get a pose each. A view without a camera is left out.
 */
export function writeOpenCvYaml(scene: CalibratedScene): string {
  const { views, cameras, distortion, method, verdict, F, poses } = scene;
  const isPair = views.length === 2;
  const calibrated = cameras.flatMap((camera, index) => {
    if (!camera) return [];
    const lens = fitRadialModel(views[index], camera, distortion?.[index], OPENCV_FORMS);
    return [{ ...views[index], camera, lens, pose: poses?.[index], number: String(index + 1) }];
  });
  const frames = isPair
    ? 'F holds for undistorted points, and |T| = 1.'
    : 'Each R and T takes the world to its camera, at an arbitrary scale.';
  return lines([
    '%YAML:1.0',
    '---',
    `# Focal Lab. The centre of the top-left pixel is (0, 0). ${frames}`,
    ...calibrated.flatMap(({ lens, number }) => describeFit(`# D${number}`, lens)),
    ...namesOf(scene).map((name, index) => `input${index + 1}: ${openCvString(name)}`),
    ...(method ? [`method: "${method}"`] : []),
    ...(verdict ? [`verdict: "${verdict.level}"`] : []),
    ...(verdict ? verdictLines(verdict).slice(1) : []).map(
      (line, index) => `cause${index + 1}: ${openCvString(line)}`,
    ),
    ...calibrated.flatMap(({ name, width, height, camera: { f, cx, cy }, lens, pose, number }) => [
      ...namesOf({ names: name ? [name] : [] }).map((text) => `image${number}_name: ${openCvString(text)}`),
      `image${number}_width: ${finite(width)}`,
      `image${number}_height: ${finite(height)}`,
      ...openCvMatrix(`K${number}`, intrinsicMatrix({ f, cx: cx - 0.5, cy: cy - 0.5 })),
      ...openCvMatrix(`D${number}`, [openCvCoefficients(lens)]),
      ...(pose && !isPair ? openCvPose(number, pose) : []),
    ]),
    ...(isPair && poses?.[1] ? openCvPose('', poses[1]) : []),
    ...(F ? openCvMatrix('F', normalised(multiply(transpose(OURS_FROM_OPENCV), F, OURS_FROM_OPENCV))) : []),
  ]);
}

/** A PLY header is ASCII, and some readers end it at the first "end_header" wherever that stands. */
const plyComment = (text: string): string =>
  `comment ${text
    .normalize('NFKC')
    .replaceAll('°', ' deg')
    .replaceAll('×', 'x')
    .replaceAll('−', '-')
    .replace(/[^ -~]/gu, '?')
    .replaceAll('end_header', 'end-header')}`;

export function writePly(scene: CalibratedScene): string {
  const { points = [], colours } = scene;
  const byte = (value: number): number => Math.min(255, Math.max(0, Math.round(finite(value))));
  return lines([
    'ply',
    'format ascii 1.0',
    plyComment('Focal Lab. The frame of the first camera: x right, y down, z forward. Photos give no scale.'),
    ...provenanceLines(scene).map(plyComment),
    `element vertex ${points.length}`,
    ...['x', 'y', 'z'].map((axis) => `property float ${axis}`),
    ...(colours ? ['red', 'green', 'blue'].map((channel) => `property uchar ${channel}`) : []),
    'end_header',
    ...points.map(({ position }, index) =>
      [
        ...position.map((value) => Number(finite(value).toPrecision(8))),
        ...(colours?.[index].map(byte) ?? []),
      ].join(' '),
    ),
  ]);
}
