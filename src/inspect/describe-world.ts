import { fixed, percent, significant } from '../format-number.ts';
import { norm } from '../math/matrix3.ts';
import { relativePose } from '../synthetic/rig.ts';
import { EXACT_MISS, type AssumedWorld, type Family } from './family.ts';

/** What the photos make of a world: it is the true one, as good as that, too close to tell, or ruled out. */
export type Standing = 'true' | 'same' | 'hidden' | 'refuted' | 'impossible';

/** A world with a larger share of its points behind a camera has passed through infinity. */
const MAX_BEHIND = 0.05;

export function judgeWorld({ truth, detectable }: Family, { cameras, miss, points }: AssumedWorld): Standing {
  if (Math.abs(cameras[0].f / truth.cameras[0].f - 1) < 1e-6) return 'true';
  if (points.filter((point) => !point).length > MAX_BEHIND * points.length) return 'impossible';
  return miss < EXACT_MISS ? 'same' : miss < detectable ? 'hidden' : 'refuted';
}

export const missText = (miss: number): string => `${miss < EXACT_MISS ? 0 : significant(miss, 2)} px`;

/** Degrees: a corner this near to square is not what is wrong with a house. */
const NEARLY_SQUARE = 3;

function describeHouse({ corner, depth }: AssumedWorld): string {
  if (corner === null || depth === null) return '';
  return Math.abs(corner - 90) < NEARLY_SQUARE && Math.abs(depth - 1) > 0.05
    ? `, and the house is ${percent(Math.abs(depth - 1))} too ${depth > 1 ? 'deep' : 'shallow'}`
    : `, and the square corner is ${fixed(corner, 0)}°`;
}

/** A verdict of a few words, and the numbers behind it. */
export function describeWorld(family: Family, world: AssumedWorld): [verdict: string, numbers: string] {
  const { analysis, noise, truth } = family;
  const [f1, f2] = world.cameras.map(({ f }) => f);
  const lenses = `f₁ = ${fixed(f1, 0)} px, f₂ = ${fixed(f2)} px`;
  const shape = lenses + describeHouse(world);
  const [miss, spread] = [missText(world.miss), `${significant(noise, 2)} px of noise`];
  const onlyTurned = norm(relativePose(truth.placements).t) === 0;
  const texts: Record<Standing, [string, string]> = {
    true: [
      analysis.synthetic ? 'This is the true world.' : 'This is the best estimate.',
      `${lenses}, and every pair of rays meets. Now assume another f₁.`,
    ],
    same: [
      'Exactly the same two photos.',
      `${onlyTurned ? `${lenses}, and the scene is a flat painting` : shape}. Yet every pair of rays still meets.`,
    ],
    hidden: ['The photos cannot tell.', `${shape}. The rays miss by ${miss}, which is lost in ${spread}.`],
    refuted: [
      'The photos rule this world out.',
      `${shape}. The rays miss by ${miss}${world.miss < noise ? `, which ${analysis.inlierCount} matches show through the noise` : ''}.`,
    ],
    impossible: [
      'No such world.',
      `With ${lenses}, part of the scene would lie beyond infinity, behind the cameras.`,
    ],
  };
  return texts[judgeWorld(family, world)];
}
