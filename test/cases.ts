import { readFileSync } from 'node:fs';
import type { Camera, Matrix3, Pair } from '../src/types.ts';

export type ReferenceCase = {
  group: string;
  truth: Pair<Camera>;
  problem: { F: Matrix3; priors: Pair<Camera>; sharedCamera: boolean };
  /** PoseLib's f₁ and f₂: null if imaginary, and absent if the formula is 0/0. */
  bougnoux?: Pair<number | null>;
  poselib?: { cameras: Pair<Camera> };
  /** The least cost that SciPy's SLSQP found. */
  optimum: { cameras: Pair<Camera>; cost: number };
  /** Whether PoseLib, an exact-root run of the iteration and the optimum agree. */
  wellPosed?: boolean;
};

type StoredCase = Omit<ReferenceCase, 'problem'> & { F: Matrix3; priors: Pair<Camera> };

const stored: StoredCase[] = JSON.parse(
  readFileSync(new URL('fixtures/cases.json', import.meta.url), 'utf8'),
);

export const CASES: ReferenceCase[] = stored.map(({ F, priors, ...rest }) => ({
  ...rest,
  problem: { F, priors, sharedCamera: rest.group === 'shared' },
}));

export const NOISY_TWO_CAMERA_CASES = CASES.filter(({ group }) => !/^(exact|shared)/.test(group));

export function exactCase(name: string): ReferenceCase {
  const found = CASES.find(({ group }) => group === `exact ${name}`);
  if (!found) throw new Error(`There is no exact case named ${name}.`);
  return found;
}

/** The larger relative difference of the two focal lengths; infinite without an answer. */
export function focalDifference(cameras: Pair<Camera> | null, expected: Pair<Camera>): number {
  return cameras ? Math.max(...cameras.map(({ f }, index) => Math.abs(f / expected[index].f - 1))) : Infinity;
}
