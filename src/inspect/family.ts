import { photograph } from '../analysis/rebuilt-house.ts';
import type { Analysis, Rig } from '../analysis/types.ts';
import { triangulator } from '../geometry/pose.ts';
import { MIN_MATCHES } from '../limits.ts';
import { angleBetween, norm, subtract } from '../math/matrix3.ts';
import { degrees } from '../math/rotation.ts';
import { evenSample } from '../math/statistics.ts';
import { placeHouse } from '../synthetic/garden.ts';
import { cornerOf, HOUSE, HOUSE_SIZE } from '../synthetic/house.ts';
import { relativePose } from '../synthetic/rig.ts';
import type { Settings } from '../synthetic/settings.ts';
import type { Match, Vector3 } from '../types.ts';
import { assumableRange, settleAssumed } from './assumable.ts';
import type { Range } from './gap-region.ts';
import { placeWorld, type PlacedWorld } from './place-world.ts';
import { createWorlds, type Lenses, type World, type WorldFit, type Worlds } from './worlds.ts';

/**
 * The worlds of one result. They are fitted to perfect matches of its scene, the true one or else the best
 * estimate, so that a miss comes from the assumed lens alone.
 */
export type Family = {
  analysis: Analysis;
  truth: Rig;
  points: Vector3[];
  matches: Match[];
  lenses: Lenses;
  worlds: Worlds;
  /** The f₁ that can be assumed, and the fits along it. */
  range: Range;
  curve: WorldFit[];
  /** Pixels: the noise in one match, and the least RMS miss that all of them together would show. */
  noise: number;
  detectable: number;
  /** Misses are drawn this many times too large. */
  magnification: number;
};

export type AssumedWorld = World & {
  placed: PlacedWorld | null;
  /** Degrees, at the house's square corner. */
  corner: number | null;
  /** The house's depth against its length, as a multiple of the true proportion. */
  depth: number | null;
};

const NO_HOUSE = { corner: null, depth: null };
const MAX_POINTS = 400;
/** Pixels: a smaller miss is round-off. */
export const EXACT_MISS = 1e-3;
const MAGNIFICATIONS = [50, 20, 10, 5, 2, 1];
/** The share of a photo's width that the magnified miss of a lens half as long again may take. */
const MAX_DRAWN_MISS = 0.06;

export const lensesSought = ({ sharedCamera, knownCamera }: Settings): Lenses =>
  sharedCamera ? 'one' : knownCamera ? 'known' : 'two';

function measureNoise({ synthetic, settings, shownMatches }: Analysis): number {
  if (synthetic) return settings.noise;
  const errors = shownMatches.flatMap(({ inlier, error }) => (inlier && error !== null ? [error] : []));
  return Math.hypot(...errors) / Math.sqrt(errors.length || 1);
}

function createFamily(analysis: Analysis): Family | null {
  const { sceneGeometry: geometry, settings, images, inlierCount } = analysis;
  if (!geometry || geometry.points.length < 3 * MIN_MATCHES) return null;
  const { cameras, placements, points: flat } = geometry;
  const all = Array.from({ length: flat.length / 3 }, (_, k): Vector3 => [
    flat[3 * k],
    flat[3 * k + 1],
    flat[3 * k + 2],
  ]);
  const points = [...evenSample(all, MAX_POINTS)];
  const matches = points.map((point) => photograph(geometry, point));
  const lenses = lensesSought(settings);
  const worlds = createWorlds({ matches, cameras, pose: relativePose(placements), lenses });
  const { range } = assumableRange(cameras[0].f);
  const noise = measureNoise(analysis);
  const typical = worlds.at(1.5 * cameras[0].f).miss;
  return {
    analysis,
    truth: { cameras, placements },
    points,
    matches,
    lenses,
    worlds,
    range,
    curve: worlds.between(...range),
    noise,
    // A miss m in each of n matches raises χ² by n m²/σ², and a rise of 4 is two standard deviations.
    detectable: (2 * noise) / Math.sqrt(inlierCount || all.length),
    magnification: MAGNIFICATIONS.find((factor) => factor * typical < MAX_DRAWN_MISS * images[0].width) ?? 1,
  };
}

const families = new WeakMap<Analysis, Family | null>();

/** Null if too few points are in both photos. */
export function findFamily(analysis: Analysis): Family | null {
  if (!families.has(analysis)) families.set(analysis, createFamily(analysis));
  return families.get(analysis)!;
}

/** Triangulated by the world's own cameras, so that nothing of its drawing comes into the numbers. */
function measureHouse(truth: Rig, { cameras, pose }: World): Pick<AssumedWorld, 'corner' | 'depth'> {
  const [before, corner, after] = cornerOf(HOUSE).map((point) =>
    triangulator(pose, cameras)(photograph(truth, placeHouse(point))),
  );
  if (!before || !corner || !after) return NO_HOUSE;
  const [front, side] = [before, after].map((end) => subtract(end, corner));
  return {
    corner: degrees(angleBetween(front, side)),
    depth: norm(side) / norm(front) / (HOUSE_SIZE.Z / HOUSE_SIZE.X),
  };
}

const lastAssumed = new WeakMap<Family, AssumedWorld>();

/** The world with this f₁, or the nearest that is tried; the true one for null. */
export function assumeWorld(family: Family, assumed: number | null): AssumedWorld {
  const { truth, points, worlds, analysis } = family;
  const f1 = settleAssumed(truth.cameras[0].f, assumed);
  const last = lastAssumed.get(family);
  if (last?.cameras[0].f === f1) return last;
  const world = worlds.at(f1);
  const placed = placeWorld(truth, points, world);
  const house = analysis.synthetic && analysis.settings.house ? measureHouse(truth, world) : NO_HOUSE;
  lastAssumed.set(family, { ...world, placed, ...house });
  return lastAssumed.get(family)!;
}
