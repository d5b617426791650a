import { InputError } from '../../../errors.ts';
import type { Camera, ImageSize } from '../../../types.ts';

/**
 * In the order of their ids: the name, how many focal lengths and parameters it has, its kind of lens if ours can be
 * written in it, and how many radial coefficients follow the focal lengths, cx and cy.
 */
export const CAMERA_MODELS = (
  [
    ['SIMPLE_PINHOLE', 1, 3, 'polynomial', 0],
    ['PINHOLE', 2, 4, 'polynomial', 0],
    ['SIMPLE_RADIAL', 1, 4, 'polynomial', 1],
    ['RADIAL', 1, 5, 'polynomial', 2],
    ['OPENCV', 2, 8, 'polynomial', 2],
    ['OPENCV_FISHEYE', 2, 8, 'fisheye', 4],
    ['FULL_OPENCV', 2, 12, 'rational', 2],
    ['FOV', 2, 5, null, 0],
    ['SIMPLE_RADIAL_FISHEYE', 1, 4, 'fisheye', 1],
    ['RADIAL_FISHEYE', 1, 5, 'fisheye', 2],
    ['THIN_PRISM_FISHEYE', 2, 12, 'fisheye', 2],
    ['RAD_TAN_THIN_PRISM_FISHEYE', 2, 16, 'fisheye', 4],
    ['SIMPLE_DIVISION', 1, 4, 'division', 1],
    ['DIVISION', 2, 5, 'division', 1],
    ['SIMPLE_FISHEYE', 1, 3, 'fisheye', 0],
    ['FISHEYE', 2, 4, 'fisheye', 0],
    ['EUCM', 2, 6, null, 0],
    ['EQUIRECTANGULAR', 0, 2, null, 0],
  ] as const
).map(([name, focalCount, parameterCount, lens, radialCount]) => ({
  name,
  focalCount,
  parameterCount,
  lens,
  radialCount,
}));

export type CameraModel = (typeof CAMERA_MODELS)[number];

/** `intrinsics` is missing for a panorama, and for a model that is newer than this list. Its f may be any number. */
export type ColmapCamera = ImageSize & { model: string; intrinsics?: Camera };

const MAX_SIDE = 1e6;

/** Two focal lengths become their mean. */
export function cameraOf(
  file: string,
  id: number,
  { width, height }: ImageSize,
  model: CameraModel | undefined,
  parameters: number[],
): ColmapCamera {
  if (![width, height].every((side) => side > 0 && side <= MAX_SIDE))
    throw new InputError(file, `camera ${id} has no valid image size`);
  if (!model?.focalCount) return { width, height, model: model?.name ?? '' };
  const { name, focalCount, parameterCount } = model;
  const f = (parameters[0] + parameters[focalCount - 1]) / 2;
  if (parameters.length !== parameterCount || !parameters.every(Number.isFinite))
    throw new InputError(
      file,
      `camera ${id} does not have the ${parameterCount} valid parameters of ${name}`,
    );
  return {
    width,
    height,
    model: name,
    intrinsics: { f, cx: parameters[focalCount], cy: parameters[focalCount + 1] },
  };
}
