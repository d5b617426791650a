import type { Camera, Distortion, Vector3 } from '../types.ts';

/**
 * A camera with radial distortion, as the optimisers hold it. `kappa` is k / f², in px⁻², so that a change of f
 * alone leaves the undistorted image as it is.
 */
export type Lens = Camera & { kappa: number };

/** A step of a lens moves log f, cx, cy and kappa, in that order. */
export const LENS_SIZE = 4;

export const pinhole = ({ f, cx, cy }: Camera): Lens => ({ f, cx, cy, kappa: 0 });
export const cameraOf = ({ f, cx, cy }: Lens): Camera => ({ f, cx, cy });
export const distortionOf = ({ f, kappa }: Lens): Distortion => ({ model: 'division', k: kappa * f * f });

/** The direction in which a pixel looks, in the camera's own frame. */
export function rayOf({ f, cx, cy, kappa }: Lens, x: number, y: number): Vector3 {
  const u = x - cx;
  const v = y - cy;
  return [u / f, v / f, 1 + kappa * (u * u + v * v)];
}

export function retractLens({ f, cx, cy, kappa }: Lens, step: ArrayLike<number>, at: number): Lens {
  return {
    f: f * Math.exp(step[at]),
    cx: cx + step[at + 1],
    cy: cy + step[at + 2],
    kappa: kappa + step[at + 3],
  };
}
