import { FULL_FRAME_DIAGONAL, fieldOfView, fullFrameEquivalent } from '../../../src/geometry/camera.ts';
import { radians } from '../../../src/math/rotation.ts';
import type { ImageSize } from '../../../src/types.ts';

/** The ways to state a focal length, each from pixels and back. */
export const FOCAL_UNITS = {
  px: { label: 'pixels', from: (f: number) => f, toPixels: (f: number) => f },
  mm: {
    label: 'mm',
    from: fullFrameEquivalent,
    toPixels: (mm: number, { width, height }: ImageSize) =>
      (mm * Math.hypot(width, height)) / FULL_FRAME_DIAGONAL,
  },
  deg: {
    label: '° across',
    from: (f: number, { width }: ImageSize) => fieldOfView(f, width),
    toPixels: (angle: number, { width }: ImageSize) => width / 2 / Math.tan(radians(angle) / 2),
  },
};

export type FocalUnit = keyof typeof FOCAL_UNITS;

const camera = (
  label: string,
  width: number,
  height: number,
  mm: number,
  focalWidth: number,
  centreWidth: number,
  noise: number,
) => ({
  label,
  camera: {
    width,
    height,
    f: Math.round(FOCAL_UNITS.mm.toPixels(mm, { width, height })),
    focalWidth,
    centreWidth,
    noise,
  },
});

/** Round figures for a start, not measurements. A webcam has no EXIF, and the paper's prior is a guess. */
export const CAMERAS = {
  phone: camera('Phone', 4032, 3024, 26, 0.05, 20, 0.5),
  system: camera('System camera', 6000, 4000, 35, 0.03, 30, 0.7),
  drone: camera('Drone', 5472, 3648, 24, 0.03, 25, 0.5),
  webcam: camera('Webcam', 1280, 720, 28, 0.2, 15, 1),
  paper: {
    label: 'The paper’s',
    camera: { width: 640, height: 480, f: 600, focalWidth: 0.15, centreWidth: 7, noise: 1 },
  },
};

export type CameraName = keyof typeof CAMERAS;
