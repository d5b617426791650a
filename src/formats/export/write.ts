import { multiply, normalised, transpose } from '../../math/matrix3.ts';
import type { Method } from '../../calibration/methods.ts';
import type { Solution } from '../../calibration/types.ts';
import { fieldOfView, fullFrameEquivalent, intrinsicMatrix } from '../../geometry/camera.ts';
import type { Camera, Distortion, ImageSize, Matrix3, Pair, Pose, Vector3, View } from '../../types.ts';
import { verdictLines, type Verdict } from '../../verdict.ts';
import { describeFit, fitRadialModel, openCvCoefficients, RATIONAL, type Degrees } from './radial-model.ts';
import { finite, lines, namesOf, oneLine, provenanceLines, type Provenance } from './written.ts';

export type Results = Pick<Provenance, 'names'> & {
  images: Pair<ImageSize>;
  priors: Pair<Camera>;
  sharedCamera: boolean;
  calibrations: readonly { method: Method; calibration: Solution & { verdict?: Verdict } }[];
};

export type CalibratedPair = Provenance & {
  images: Pair<ImageSize>;
  cameras: Pair<Camera>;
  distortion?: Pair<Distortion>;
  method?: Method;
  F?: Matrix3;
  pose?: Pose;
};

/** In camera 1's frame. Each colour is red, green and blue from 0 to 255. */
export type PointCloud = Provenance & { points: readonly Vector3[]; colours?: readonly Vector3[] };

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

/** For cv::FileStorage. OpenCV's origin is the centre of the top-left pixel, so K and F move by half a pixel. */
export function writeOpenCvYaml(pair: CalibratedPair): string {
  const { images, cameras, distortion, method, verdict, F, pose } = pair;
  const lenses = cameras.map((camera, index) =>
    fitRadialModel(images[index], camera, distortion?.[index], OPENCV_FORMS),
  );
  const shifted = F && normalised(multiply(transpose(OURS_FROM_OPENCV), F, OURS_FROM_OPENCV));
  return lines([
    '%YAML:1.0',
    '---',
    '# Focal Lab. The centre of the top-left pixel is (0, 0). F holds for undistorted points, and |T| = 1.',
    ...lenses.flatMap((lens, index) => describeFit(`# D${index + 1}`, lens)),
    ...namesOf(pair).map((name, index) => `input${index + 1}: ${openCvString(name)}`),
    ...(method ? [`method: "${method}"`] : []),
    ...(verdict ? [`verdict: "${verdict.level}"`] : []),
    ...(verdict ? verdictLines(verdict).slice(1) : []).map(
      (line, index) => `cause${index + 1}: ${openCvString(line)}`,
    ),
    ...cameras.flatMap(({ f, cx, cy }, index) => [
      `image${index + 1}_width: ${finite(images[index].width)}`,
      `image${index + 1}_height: ${finite(images[index].height)}`,
      ...openCvMatrix(`K${index + 1}`, intrinsicMatrix({ f, cx: cx - 0.5, cy: cy - 0.5 })),
      ...openCvMatrix(`D${index + 1}`, [openCvCoefficients(lenses[index])]),
    ]),
    ...(pose
      ? [
          ...openCvMatrix('R', pose.R),
          ...openCvMatrix(
            'T',
            pose.t.map((value) => [value]),
          ),
        ]
      : []),
    ...(shifted ? openCvMatrix('F', shifted) : []),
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

export function writePly(cloud: PointCloud): string {
  const { points, colours } = cloud;
  const byte = (value: number): number => Math.min(255, Math.max(0, Math.round(finite(value))));
  return lines([
    'ply',
    'format ascii 1.0',
    plyComment('Focal Lab. The frame of the first camera: x right, y down, z forward. Photos give no scale.'),
    ...provenanceLines(cloud).map(plyComment),
    `element vertex ${points.length}`,
    ...['x', 'y', 'z'].map((axis) => `property float ${axis}`),
    ...(colours ? ['red', 'green', 'blue'].map((channel) => `property uchar ${channel}`) : []),
    'end_header',
    ...points.map((point, index) =>
      [
        ...point.map((value) => Number(finite(value).toPrecision(8))),
        ...(colours?.[index].map(byte) ?? []),
      ].join(' '),
    ),
  ]);
}
