import { intrinsicMatrix } from '../geometry/camera.ts';
import type { Camera, ImageSize, Matrix3 } from '../types.ts';

type CoordinateSystem = { label: string; toPixels: (image: ImageSize, prior: Camera) => Matrix3 };

const affine = (scaleX: number, scaleY: number, x: number, y: number): Matrix3 => [
  [scaleX, 0, x],
  [0, scaleY, y],
  [0, 0, 1],
];

/** What the numbers of a file may be measured in. In all of them x runs right and y down. */
export const COORDINATES = {
  pixels: { label: 'Pixels from the top-left corner', toPixels: () => affine(1, 1, 0, 0) },
  opencv: {
    label: 'Pixels, the first one centred on (0, 0), as in OpenCV',
    toPixels: () => affine(1, 1, 0.5, 0.5),
  },
  matlab: {
    label: 'Pixels, the first one centred on (1, 1), as in MATLAB',
    toPixels: () => affine(1, 1, -0.5, -0.5),
  },
  centred: {
    label: 'Pixels from the image centre',
    toPixels: ({ width, height }) => affine(1, 1, width / 2, height / 2),
  },
  normalised: {
    label: 'Normalised by the prior: (x − c) / f',
    toPixels: (_image, prior) => intrinsicMatrix(prior),
  },
  unit: {
    label: 'Normalised: 0 to 1 along each side',
    toPixels: ({ width, height }) => affine(width, height, 0, 0),
  },
  'signed-unit': {
    label: 'Normalised: −1 to 1 along each side',
    toPixels: ({ width, height }) => affine(width / 2, height / 2, width / 2, height / 2),
  },
  'longer-side': {
    label: 'Normalised: divided by the longer side',
    toPixels: ({ width, height }) => affine(Math.max(width, height), Math.max(width, height), 0, 0),
  },
  opensfm: {
    label: 'Normalised: from the centre, divided by the longer side, as in OpenSfM',
    toPixels: ({ width, height }) =>
      affine(Math.max(width, height), Math.max(width, height), width / 2, height / 2),
  },
} as const satisfies Record<string, CoordinateSystem>;

export type Coordinates = keyof typeof COORDINATES;

export const COORDINATE_NAMES = Object.keys(COORDINATES) as Coordinates[];
