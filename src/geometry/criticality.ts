import type { Pair, Pose, Vector3 } from '../types.ts';
import { angleBetween, cross, dot, norm, scale, subtract, unit } from '../math/matrix3.ts';
import { degrees } from '../math/rotation.ts';
import { closestApproach, secondCentre } from './rays.ts';

export type CriticalCase =
  | 'coplanar-axes'
  | 'perpendicular-planes'
  | 'axis-along-baseline'
  | 'parallel-axes'
  | 'turntable'
  | 'no-baseline';

export type Criticality = {
  /** How well F fixes the focal lengths: zero in a critical configuration, about one at best. */
  measure: number;
  /** The critical configuration that this pose is closest to. */
  nearest: CriticalCase;
  /** α₁ and α₂, degrees from 0 to 90: each optical axis against the baseline. */
  axisAngles: Pair<number>;
  /** φ, degrees from 0 to 90: between the two planes that hold the baseline and one axis. */
  planeAngle: number;
  /** The distance between the optical axes, in the units of t. */
  axisGap: number;
};

/** A heuristic: below this measure, a pixel of noise spreads Bougnoux's answer by tens of per cent. */
export const NEARLY_CRITICAL = 0.08;

/** Radians: coplanar axes this close in direction are better described as parallel than as meeting. */
const NEARLY_PARALLEL = 0.05;

const acute = (angle: number): number => Math.min(angle, Math.PI - angle);

/**
 * With sᵢ = sin² αᵢ, the measure is s₁ s₂ |sin 2φ| for two focal lengths
 * and √(s₁² + s₂² − 2 s₁ s₂ cos 2φ) for one shared. Beside a known camera it is the other's sᵢ.
 */
export function criticality(pose: Pose, sharedCamera: boolean, knownCamera?: 0 | 1): Criticality {
  const centre = secondCentre(pose);
  const baseline = unit(centre);
  const axes: Pair<readonly number[]> = [[0, 0, 1], pose.R[2]];
  const normals = axes.map((axis) => cross(baseline, axis));
  const [s1, s2] = normals.map((normal) => norm(normal) ** 2);
  const phi = acute(angleBetween(normals[0], normals[1]));
  const origin: Vector3 = [0, 0, 0];
  const approach = closestApproach(origin, axes[0], centre, axes[1]);
  const [alpha1, alpha2] = axes.map((axis) => angleBetween(axis, baseline));
  const vergence = acute(angleBetween(axes[0], axes[1]));

  function nearest(): CriticalCase {
    if (norm(centre) === 0) return 'no-baseline';
    if (knownCamera !== undefined) return 'axis-along-baseline';
    if (sharedCamera) {
      // On a turntable each axis is the other's mirror image in the plane halfway between the cameras.
      const mirrored = subtract(axes[1], scale(baseline, 2 * dot(axes[1], baseline)));
      // Parallel axes that are square to the baseline are that too, and noise must not choose the name.
      const parallel = vergence < Math.max(NEARLY_PARALLEL, acute(angleBetween(axes[0], mirrored)) + 1e-9);
      return parallel ? 'parallel-axes' : 'turntable';
    }
    // Beside an axis that lies along the baseline, φ is arbitrary and says nothing.
    if (Math.min(s1, s2) < Math.max(Math.sin(2 * phi), 0.05)) return 'axis-along-baseline';
    if (phi >= Math.PI / 4) return 'perpendicular-planes';
    return vergence < NEARLY_PARALLEL ? 'parallel-axes' : 'coplanar-axes';
  }

  return {
    measure: sharedCamera
      ? Math.sqrt((s1 - s2) ** 2 + 4 * s1 * s2 * Math.sin(phi) ** 2)
      : knownCamera === undefined
        ? s1 * s2 * Math.sin(2 * phi)
        : [s2, s1][knownCamera],
    nearest: nearest(),
    axisAngles: [degrees(acute(alpha1)), degrees(acute(alpha2))],
    planeAngle: degrees(phi),
    axisGap: approach ? norm(subtract(approach[0], approach[1])) : norm(cross(centre, axes[0])),
  };
}
