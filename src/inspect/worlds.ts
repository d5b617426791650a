import { intrinsicMatrix, inverseIntrinsicMatrix } from '../geometry/camera.ts';
import { fundamentalFromPose } from '../geometry/epipolar.ts';
import { triangulator } from '../geometry/pose.ts';
import {
  add,
  apply,
  column,
  cross,
  multiply,
  norm,
  scale,
  subtract,
  transpose,
  unit,
} from '../math/matrix3.ts';
import { rotationFromVector } from '../math/rotation.ts';
import { evenSample } from '../math/statistics.ts';
import { svd3 } from '../math/svd3.ts';
import { fromResiduals, levenbergMarquardt } from '../optim/levenberg-marquardt.ts';
import type { Camera, Match, Matrix3, Pair, Pose, Vector3 } from '../types.ts';

/** What is unknown beside f₁: a second focal length, nothing as both are the same, or nothing as f₂ is known. */
export type Lenses = 'two' | 'one' | 'known';

export type WorldSource = {
  /** Inliers, without lens distortion. */
  matches: readonly Match[];
  /** A calibration that fits them. Its principal points hold in every world. */
  cameras: Pair<Camera>;
  pose: Pose;
  lenses: Lenses;
};

/** The cameras that explain the matches best with f₁ held at one value. */
export type WorldFit = {
  cameras: Pair<Camera>;
  /** With |t| = 1, unless the camera only turned and f₁ is the source's. */
  pose: Pose;
  /** Pixels: the RMS Sampson error. */
  miss: number;
};

export type World = WorldFit & {
  /** For each match, in camera 1's frame; null where its rays meet behind a camera. */
  points: (Vector3 | null)[];
  /** For each match, the pixels from it to where this world puts its point in each photo. */
  misses: Match[];
};

/** The fit takes no more matches than this, so that it keeps up with a drag. */
const MAX_FITTED = 200;
/** Each fit starts from one whose f₁ is within this factor. */
const STRIDE = 1.07;

/** The gradient of x₂ᵀ F x₁ in the four coordinates of a match. */
const gradientAt = ([top, middle, bottom]: Matrix3, match: Match): Match => [
  top[0] * match[2] + middle[0] * match[3] + bottom[0],
  top[1] * match[2] + middle[1] * match[3] + bottom[1],
  top[0] * match[0] + top[1] * match[1] + top[2],
  middle[0] * match[0] + middle[1] * match[1] + middle[2],
];

/** Sampson errors with the sign of x₂ᵀ F x₁, so that they are smooth through zero. */
function signedErrors({ cameras, pose }: Omit<WorldFit, 'miss'>, matches: readonly Match[]): number[] {
  const [[f0, f1, f2], [f3, f4, f5], [f6, f7, f8]] = fundamentalFromPose(pose, cameras);
  const errors: number[] = [];
  for (const match of matches) {
    // prettier-ignore
    const x1 = match[0], y1 = match[1], x2 = match[2], y2 = match[3];
    // prettier-ignore
    const a1 = f0 * x2 + f3 * y2 + f6, b1 = f1 * x2 + f4 * y2 + f7, a2 = f0 * x1 + f1 * y1 + f2, b2 = f3 * x1 + f4 * y1 + f5;
    errors.push(
      (a2 * x2 + b2 * y2 + f6 * x1 + f7 * y1 + f8) / Math.sqrt(a1 * a1 + b1 * b1 + a2 * a2 + b2 * b2) || 0,
    );
  }
  return errors;
}

function refit(start: Omit<WorldFit, 'miss'>, matches: readonly Match[], lenses: Lenses): WorldFit {
  const problem = fromResiduals<typeof start>(
    lenses === 'two' ? 6 : 5,
    (state) => signedErrors(state, matches),
    ({ cameras: [first, second], pose: { R, t } }, [x, y, z, u, v, zoom = 0]) => {
      const across = unit(cross(t, Math.abs(t[1]) < 0.7 ? [0, 1, 0] : [1, 0, 0]));
      return {
        cameras: [first, { ...second, f: second.f * Math.exp(zoom) }],
        pose: {
          R: multiply(rotationFromVector([x, y, z]), R),
          t: unit(add(t, add(scale(across, u), scale(cross(t, across), v)))),
        },
      };
    },
  );
  // Where a whole family fits exactly, a step would only wander along it.
  const fit =
    problem.cost(start) < 1e-14
      ? { state: start, cost: 0 }
      : levenbergMarquardt(problem, start, {
          maxIterations: 60,
          initialDamping: 1e-7,
          tolerance: 1e-7,
          minDecrease: 1e-12,
        });
  return { ...fit.state, miss: Math.sqrt(fit.cost / matches.length) };
}

/**
 * A camera that only turned maps one photo on to the other by a homography. Through any other lenses that is
 * H = R + t nᵀ: a flat scene, seen from two places (Ma, Soatto, Košecká and Sastry, section 5.3).
 */
function flatSceneAfterTurn({ cameras, pose, matches }: WorldSource, assumed: Pair<Camera>): Pose {
  const second = multiply(inverseIntrinsicMatrix(assumed[1]), intrinsicMatrix(cameras[1]));
  const undone = multiply(inverseIntrinsicMatrix(cameras[0]), intrinsicMatrix(assumed[0]));
  const scaled = multiply(second, pose.R, undone);
  const { singularValues, V } = svd3(scaled);
  const H = scaled.map((row) => scale(row, 1 / singularValues[1]));
  const [most, , least] = singularValues.map((value) => (value / singularValues[1]) ** 2);
  const kept = column(V, 1);
  const poses = [1, -1].flatMap((side) => {
    const u = unit(
      add(scale(column(V, 0), Math.sqrt(1 - least)), scale(column(V, 2), side * Math.sqrt(most - 1))),
    );
    const [normal, a, b] = [cross(kept, u), apply(H, kept), apply(H, u)];
    const R = multiply(transpose([a, b, cross(a, b)]), [kept, u, normal]);
    const t = unit(subtract(apply(H, normal), apply(R, normal)));
    return [t, scale(t, -1)].map((direction) => ({ R, t: direction }));
  });
  const inFront = poses.map((one) => matches.map(triangulator(one, assumed)).filter(Boolean).length);
  return poses[inFront.indexOf(Math.max(...inFront))];
}

/**
 * Every world that two photos might show, by the f₁ that it assumes. The fits walk out from the source's
 * calibration in fixed strides, so a world depends on f₁ alone and not on what was asked before.
 */
export function createWorlds(source: WorldSource) {
  const { matches, lenses, cameras, pose } = source;
  const fitted = evenSample(matches, MAX_FITTED);
  const onlyTurned = norm(pose.t) === 0;

  function fitFrom({ cameras: [first, second], pose: near }: Omit<WorldFit, 'miss'>, f1: number): WorldFit {
    const f2 = lenses === 'known' ? second.f : (second.f * f1) / first.f;
    const assumed: Pair<Camera> = [
      { ...first, f: f1 },
      { ...second, f: f2 },
    ];
    if (!onlyTurned) return refit({ cameras: assumed, pose: near }, fitted, lenses);
    if (f1 === cameras[0].f) return { cameras, pose, miss: 0 };
    return refit({ cameras: assumed, pose: flatSceneAfterTurn(source, assumed) }, fitted, lenses);
  }

  const strides = new Map<number, WorldFit>();
  function fitAtStride(count: number): WorldFit {
    if (!strides.has(count)) {
      const near =
        count === 0 ? { cameras, pose: { ...pose, t: unit(pose.t) } } : fitAtStride(count - Math.sign(count));
      strides.set(count, fitFrom(near, cameras[0].f * STRIDE ** count));
    }
    return strides.get(count)!;
  }
  const stridesTo = (f1: number): number => Math.trunc(Math.log(f1 / cameras[0].f) / Math.log(STRIDE));
  const fitAt = (f1: number): WorldFit => fitFrom(fitAtStride(stridesTo(f1)), f1);

  return {
    at(f1: number): World {
      const fit = fitAt(f1);
      const F = fundamentalFromPose(fit.pose, fit.cameras);
      const misses = signedErrors(fit, matches).map((error, k) => {
        const gradient = gradientAt(F, matches[k]);
        const slope = Math.hypot(...gradient);
        return gradient.map((entry) => (-error * entry) / slope || 0) as Match;
      });
      return { ...fit, points: matches.map(triangulator(fit.pose, fit.cameras)), misses };
    },
    /** Enough fits to draw a curve from one f₁ to the other. */
    between(low: number, high: number): WorldFit[] {
      const [first, last] = [stridesTo(low), stridesTo(high)];
      const inner = Array.from({ length: last - first + 1 }, (_, step) => fitAtStride(first + step));
      return [fitAt(low), ...inner.filter(({ cameras: [{ f }] }) => f > low && f < high), fitAt(high)];
    },
  };
}

export type Worlds = ReturnType<typeof createWorlds>;
