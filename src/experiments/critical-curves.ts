import { cross, dot, subtract } from '../math/matrix3.ts';
import { placeCameras } from '../synthetic/rig.ts';
import type { Settings } from '../synthetic/settings.ts';

type Interval = readonly [number, number];

export type CriticalCurve = {
  kind: 'coplanar-axes' | 'perpendicular-planes';
  /** (θ, y). The ends may lie outside the range asked for. */
  points: [number, number][];
};

const STEPS = 160;

/**
 * The heights at which the rig is critical for two focal lengths: coplanar axes, then twice perpendicular planes.
 * With axes a₁, a₂ and baseline b = b₀ + y ŷ, the first is b · (a₁ × a₂) = 0, linear in y, and the others are
 * (b × a₁) · (b × a₂) = 0, quadratic in y. Not finite where there is no such height.
 */
function criticalHeights(settings: Settings, theta: number): number[] {
  const [first, second] = placeCameras({ ...settings, theta, y: 0 });
  const [axis1, axis2] = [first.camFromWorld[2], second.camFromWorld[2]];
  const baseline = subtract(second.centre, first.centre);
  const normal = cross(axis1, axis2);
  const [fixed1, fixed2] = [cross(baseline, axis1), cross(baseline, axis2)];
  const [rising1, rising2] = [cross([0, 1, 0], axis1), cross([0, 1, 0], axis2)];
  const [a, b, c] = [dot(rising1, rising2), dot(fixed1, rising2) + dot(rising1, fixed2), dot(fixed1, fixed2)];
  const root = Math.sqrt(b * b - 4 * a * c);
  return [-dot(baseline, normal) / normal[1], (-b - root) / (2 * a), (-b + root) / (2 * a)];
}

/** Where camera 2's tilt and height make the rig critical. For the paper's rig, y = −1200 cot 60° sin θ. */
export function criticalCurves(settings: Settings, [least, most]: Interval, [low, high]: Interval) {
  if (settings.knownCamera && !settings.sharedCamera) return [];
  const thetas = Array.from({ length: STEPS + 1 }, (_, step) => least + ((most - least) * step) / STEPS);
  const heights = thetas.map((theta) => criticalHeights(settings, theta));
  // A branch is followed well past the edge, so that it leaves the map cleanly, but not through a pole.
  const near = (y: number): boolean => Math.abs(y - (low + high) / 2) < 2 * (high - low);
  const curves: CriticalCurve[] = [];
  for (const branch of [0, 1, 2]) {
    thetas.forEach((theta, step) => {
      if (!near(heights[step][branch])) return;
      if (step === 0 || !near(heights[step - 1][branch])) {
        curves.push({ kind: branch === 0 ? 'coplanar-axes' : 'perpendicular-planes', points: [] });
      }
      curves[curves.length - 1].points.push([theta, heights[step][branch]]);
    });
  }
  return curves.filter(({ points }) => points.some(([, y]) => y >= low && y <= high));
}
