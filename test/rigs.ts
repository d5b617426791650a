import { add, cross, crossMatrix, multiply, normalised, scale, unit } from '../src/math/matrix3.ts';
import { createRandom, deriveSeed, normal, uniform, type Random } from '../src/math/random.ts';
import { rotationFromVector } from '../src/math/rotation.ts';
import { nearestRankTwo } from '../src/math/svd3.ts';
import type { Weights } from '../src/calibration/types.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { fundamentalFromEssential } from '../src/geometry/epipolar.ts';
import { criticalHeight, place, relativePose, type Placement } from '../src/synthetic/rig.ts';
import { mapPair, type Camera, type ImageSize, type Matrix3, type Pair, type Vector3 } from '../src/types.ts';

const pick = <T>(random: Random, items: readonly T[]): T => items[Math.floor(random() * items.length)];
const logUniform = (random: Random, low: number, high: number): number => low * (high / low) ** random();
const gaussian = (random: Random): Vector3 => [normal(random), normal(random), normal(random)];

function lookingAlong(centre: Vector3, axis: Vector3): Placement {
  const z = unit(axis);
  const x = unit(cross([0, 1, 0], z));
  return { centre, camFromWorld: [x, cross(z, x), z] };
}

/** Where camera 2 stands. All but the first two are critical for two focal lengths, for one, or for both. */
const PLACEMENTS = {
  general: (random) => ({
    centre: gaussian(random),
    camFromWorld: rotationFromVector(scale(gaussian(random), 0.35)),
  }),
  'C(θ, y)': (random) => place([1200, uniform(random, -200, 200), 600], 60, uniform(random, -15, 15), 0),
  'axes meet': (random) => {
    const theta = pick(random, [0, uniform(random, -15, 15)]);
    return place([1200, criticalHeight(theta), 600], 60, theta, 0);
  },
  'perpendicular planes': (random) =>
    lookingAlong([1, 0, 0], [uniform(random, -1, 1), uniform(random, 0.3, 1), 0]),
  'parallel axes': (random) =>
    place(pick(random, [[1, 0, 0], gaussian(random)]), 0, 0, pick(random, [0, uniform(random, -90, 90)])),
  forward: (random) => place([0, 0, 1], pick(random, [0, uniform(random, -30, 30)]), 0, 0),
  turntable: (random) => {
    const angle = uniform(random, 0.1, 1.5);
    const centre: Vector3 = [Math.sin(angle), 0, 1 - Math.cos(angle)];
    return lookingAlong(centre, add([0, 0, 1], scale(centre, -1)));
  },
} satisfies Record<string, (random: Random) => Placement>;

const KINDS = Object.keys(PLACEMENTS) as (keyof typeof PLACEMENTS)[];
const IMAGES: ImageSize[] = [
  { width: 640, height: 480 },
  { width: 1080, height: 1920 },
  { width: 4000, height: 3000 },
];

export type Rig = {
  kind: string;
  /** Whether F is exactly that of the true cameras. */
  exact: boolean;
  truth: Pair<Camera>;
  problem: { F: Matrix3; priors: Pair<Camera>; sharedCamera: boolean; weights?: Weights };
};

/**
 * Rig number `index` of an endless seeded list. The kinds take turns and a third have one shared camera.
 * Two in five are exact; the others have up to 3% of noise on the entries of E. A quarter have odd weights.
 */
export function seededRig(index: number, seed = 1): Rig {
  const random = createRandom(deriveSeed(seed, index));
  const kind = KINDS[index % KINDS.length];
  const sharedCamera = index % 3 === 2;
  const { R, t } = relativePose([place([0, 0, 0], 0, 0, 0), PLACEMENTS[kind](random)]);

  const prior = defaultPrior(pick(random, IMAGES));
  const stray = pick(random, [0, 0.01 * prior.f]);
  const camera = (): Camera => ({
    f: prior.f * logUniform(random, 0.4, 2.5),
    cx: prior.cx + stray * normal(random),
    cy: prior.cy + stray * normal(random),
  });
  const first = camera();
  const truth: Pair<Camera> = [first, sharedCamera ? first : camera()];

  const noise = pick(random, [0, 0, logUniform(random, 1e-12, 1e-4), 1e-3, logUniform(random, 1e-3, 0.03)]);
  const E = normalised(multiply(crossMatrix(t), R));
  const noisy = noise === 0 ? E : nearestRankTwo(E.map((row) => add(row, scale(gaussian(random), noise))));
  const weights =
    random() < 0.25
      ? { focal: logUniform(random, 1e-6, 1), principalPoint: logUniform(random, 0.01, 100) }
      : undefined;
  const F = fundamentalFromEssential(noisy, truth);
  return { kind, exact: noise === 0, truth, problem: { F, priors: [prior, prior], sharedCamera, weights } };
}

/** The noise-free rigs among the first `count`, with the true principal points as priors. */
export function exactRigs(count: number, sharedCamera: boolean): Rig[] {
  return Array.from({ length: count }, (_, index) => seededRig(index))
    .filter(({ exact, problem }) => exact && problem.sharedCamera === sharedCamera)
    .map(({ problem, ...rig }) => {
      const priors = mapPair(rig.truth, (camera) => ({ ...camera, f: problem.priors[0].f }));
      return { ...rig, problem: { ...problem, priors } };
    });
}
