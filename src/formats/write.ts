import { multiply, normalised, transpose } from '../math/matrix3.ts';
import type { Method } from '../calibration/methods.ts';
import type { Solution } from '../calibration/types.ts';
import { InputError } from '../errors.ts';
import { fieldOfView, fullFrameEquivalent, intrinsicMatrix } from '../geometry/camera.ts';
import type { Camera, ImageSize, Matrix3, Pair, Pose, Vector3 } from '../types.ts';
import type { Verdict } from '../verdict.ts';

/** What the data is called, such as its file names. Any text is safe here. */
type Named = { names?: readonly string[] };

export type Results = Named & {
  images: Pair<ImageSize>;
  priors: Pair<Camera>;
  sharedCamera: boolean;
  calibrations: readonly { method: Method; calibration: Solution & { verdict?: Verdict } }[];
};

export type CalibratedPair = Named & {
  images: Pair<ImageSize>;
  cameras: Pair<Camera>;
  method?: Method;
  F?: Matrix3;
  pose?: Pose;
};

/** In camera 1's frame. Each colour is red, green and blue from 0 to 255. */
export type PointCloud = Named & { points: readonly Vector3[]; colours?: readonly Vector3[] };

const RESULTS_VERSION = 1;
/** OpenCV refuses long strings. */
const LONGEST_NAME = 255;

/** Control characters could end a comment or a string, or drive a terminal. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ');

const namesOf = ({ names = [] }: Named): string[] =>
  names.map((name) => oneLine(name.slice(0, LONGEST_NAME)));
const lines = (parts: readonly string[]): string => `${parts.join('\n')}\n`;

function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError('export', 'the result holds a value that is not a finite number');
}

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
    lenses: calibration.cameras?.map(({ f }, index) => ({
      horizontalFieldOfViewDegrees: fieldOfView(f, images[index].width),
      verticalFieldOfViewDegrees: fieldOfView(f, images[index].height),
      fullFrameEquivalentMm: fullFrameEquivalent(f, images[index]),
    })),
  }));
  const conventions =
    'Pixels from the top-left corner of the image; x2^T F x1 = 0; X2 = R X1 + t with |t| = 1.';
  const header = { format: 'focal-lab-results', version: RESULTS_VERSION, conventions };
  return lines([JSON.stringify({ ...header, names, images, priors, sharedCamera, results }, null, 2)]);
}

/** COLMAP's origin is ours, the corner of the image, so nothing is shifted. Equal cameras become one. */
export function writeColmapCameras(pair: CalibratedPair): string {
  const described = pair.cameras.map(({ f, cx, cy }, index) => {
    const { width, height } = pair.images[index];
    return `SIMPLE_PINHOLE ${[Math.round(width), Math.round(height), f, cx, cy].map(finite).join(' ')}`;
  });
  const cameras = [...new Set(described)];
  return lines([
    `# Focal Lab${pair.method ? `, method ${pair.method}` : ''}. The centre of the top-left pixel is (0.5, 0.5).`,
    ...namesOf(pair).map((name) => `# Input: ${name}`),
    '# CAMERA_ID, MODEL, WIDTH, HEIGHT, f, cx, cy',
    `# Number of cameras: ${cameras.length}`,
    ...cameras.map((camera, index) => `${index + 1} ${camera}`),
  ]);
}

const OURS_FROM_OPENCV = intrinsicMatrix({ f: 1, cx: 0.5, cy: 0.5 });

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
  const { images, cameras, method, F, pose } = pair;
  const shifted = F && normalised(multiply(transpose(OURS_FROM_OPENCV), F, OURS_FROM_OPENCV));
  return lines([
    '%YAML:1.0',
    '---',
    '# Focal Lab. The centre of the top-left pixel is (0, 0). Distortion is not estimated, and |T| = 1.',
    ...namesOf(pair).map((name, index) => `input${index + 1}: "${name.replace(/["\\]/g, '\\$&')}"`),
    ...(method ? [`method: "${method}"`] : []),
    ...cameras.flatMap(({ f, cx, cy }, index) => [
      `image${index + 1}_width: ${finite(images[index].width)}`,
      `image${index + 1}_height: ${finite(images[index].height)}`,
      ...openCvMatrix(`K${index + 1}`, intrinsicMatrix({ f, cx: cx - 0.5, cy: cy - 0.5 })),
      ...openCvMatrix(`D${index + 1}`, [[0, 0, 0, 0, 0]]),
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
  `comment ${text.replace(/[^ -~]/gu, '?').replaceAll('end_header', 'end-header')}`;

export function writePly(cloud: PointCloud): string {
  const { points, colours } = cloud;
  const byte = (value: number): number => Math.min(255, Math.max(0, Math.round(finite(value))));
  return lines([
    'ply',
    'format ascii 1.0',
    plyComment('Focal Lab. The frame of camera 1: x right, y down, z forward. Two views give no scale.'),
    ...namesOf(cloud).map((name) => plyComment(`Input: ${name}`)),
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
