import type { Method } from '../../calibration/methods.ts';
import type { Solution } from '../../calibration/types.ts';
import { triangulatePair } from '../../geometry/pair-scene.ts';
import { pick } from '../../types.ts';
import type { Camera, Distortion, Match, Matrix3, Pose, ScenePoint, Vector3, View } from '../../types.ts';
import type { Verdict } from '../../verdict.ts';
import type { Provenance } from './written.ts';

/** Upright. `name` is the photo's path as COLMAP is to find it, and `orientation` is EXIF's. */
export type SceneView = Pick<View, 'width' | 'height' | 'name' | 'colmap'> & { orientation?: number };

/** What every export is written from. Each list has an entry for each view, null where it was not calibrated. */
export type CalibratedScene = Provenance & {
  method?: Method;
  views: readonly SceneView[];
  cameras: readonly (Camera | null)[];
  distortion?: readonly (Distortion | null)[];
  /** From the world to each camera. F alone gives none. */
  poses?: readonly (Pose | null)[];
  points?: readonly ScenePoint[];
  /** For each point: red, green and blue from 0 to 255. */
  colours?: readonly Vector3[];
  /** Of two views. */
  F?: Matrix3;
};

type PairAnswer = Pick<Solution, 'cameras' | 'distortion' | 'F' | 'pose' | 'inliers'>;
type SetAnswer = Required<Pick<CalibratedScene, 'distortion' | 'poses' | 'points'>> & {
  cameras: CalibratedScene['cameras'] | null;
};

export type SceneSource = Pick<CalibratedScene, 'names' | 'method' | 'views'> & {
  /** A result of `calibrate` or of `calibrateViews`. */
  answer: (PairAnswer | SetAnswer) & { verdict?: Verdict };
  /** Those that `calibrate` was given. Without them, its scene has no points. */
  matches?: readonly Match[];
};

/** Null if the answer has no cameras. */
export function buildScene({ names, method, views, answer, matches }: SceneSource): CalibratedScene | null {
  if (!answer.cameras) return null;
  const { cameras, distortion, verdict } = answer;
  const scene = { names, method, views, cameras, distortion, verdict };
  if ('poses' in answer) return { ...scene, poses: answer.poses, points: answer.points };
  const { F, pose, inliers = [] } = answer;
  const posed = pose && { cameras: answer.cameras, distortion: answer.distortion, pose };
  return { ...scene, F, ...(posed && triangulatePair(posed, matches ? pick(matches, inliers) : [])) };
}
