import { InputError } from '../../../errors.ts';
import type { Camera, ImageSize } from '../../../types.ts';

/** In the order of their ids. The parameters start with the focal lengths, then cx and cy. */
export const CAMERA_MODELS = (
  [
    ['SIMPLE_PINHOLE', 1, 3],
    ['PINHOLE', 2, 4],
    ['SIMPLE_RADIAL', 1, 4],
    ['RADIAL', 1, 5],
    ['OPENCV', 2, 8],
    ['OPENCV_FISHEYE', 2, 8],
    ['FULL_OPENCV', 2, 12],
    ['FOV', 2, 5],
    ['SIMPLE_RADIAL_FISHEYE', 1, 4],
    ['RADIAL_FISHEYE', 1, 5],
    ['THIN_PRISM_FISHEYE', 2, 12],
    ['RAD_TAN_THIN_PRISM_FISHEYE', 2, 16],
    ['SIMPLE_DIVISION', 1, 4],
    ['DIVISION', 2, 5],
    ['SIMPLE_FISHEYE', 1, 3],
    ['FISHEYE', 2, 4],
    ['EUCM', 2, 6],
    ['EQUIRECTANGULAR', 0, 2],
  ] as const
).map(([name, focalCount, parameterCount]) => ({ name, focalCount, parameterCount }));

type CameraModel = (typeof CAMERA_MODELS)[number];

/** `intrinsics` is missing for a panorama, and for a model that is newer than this list. */
export type ColmapCamera = ImageSize & { intrinsics?: Camera };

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
  if (!model?.focalCount) return { width, height };
  const { name, focalCount, parameterCount } = model;
  const f = (parameters[0] + parameters[focalCount - 1]) / 2;
  if (parameters.length !== parameterCount || !parameters.every(Number.isFinite) || f <= 0)
    throw new InputError(
      file,
      `camera ${id} does not have the ${parameterCount} valid parameters of ${name}`,
    );
  return { width, height, intrinsics: { f, cx: parameters[focalCount], cy: parameters[focalCount + 1] } };
}
