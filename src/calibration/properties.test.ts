import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CASES, focalDifference } from '../../test/cases.ts';
import { seededRig } from '../../test/rigs.ts';
import { sceneProblem } from '../../test/scenes.ts';
import { multiply, scale, transpose } from '../math/matrix3.ts';
import { InputError } from '../errors.ts';
import { intrinsicMatrix } from '../geometry/camera.ts';
import { essentialGap, fundamentalFromPose } from '../geometry/epipolar.ts';
import { calibrate } from './calibrate.ts';
import { METHOD_NAMES, methodApplies } from './methods.ts';

const check = (numRuns, ...property) => fc.assert(fc.property(...property), { numRuns, seed: 1 });
const methodsFor = ({ sharedCamera, matches }) =>
  METHOD_NAMES.filter((method) => methodApplies(method, sharedCamera, matches !== undefined));

const between = (min, max) => fc.double({ min, max, noNaN: true });
const powerOfTen = (most) =>
  fc.integer({ min: -10 * most, max: 10 * most }).map((tenths) => 10 ** (tenths / 10));
const signed = (sizes) => fc.tuple(sizes, fc.constantFrom(1, -1)).map(([size, sign]) => sign * size);
const several = (length, item) => fc.array(item, { minLength: length, maxLength: length });

const referenceProblems = fc.constantFrom(...CASES.map(({ problem }) => problem));
const problemsWithMatches = fc.record({ seed: fc.nat(1000), sharedCamera: fc.boolean() }).map((changes) => {
  const { problem, truth } = sceneProblem({ ...changes, noise: 0.5, pointCount: 40 });
  return { ...problem, F: fundamentalFromPose(truth.pose, truth.cameras) };
});
const KINDS = [
  ['F', referenceProblems, 100],
  ['F and matches', problemsWithMatches, 3],
];

function expectSameAnswers(problem, changed, shifts = [0, 0, 0, 0]) {
  for (const method of methodsFor(problem)) {
    const [before, after] = [problem, changed].map((input) => calibrate({ ...input, method }));
    expect(after.status, method).toBe(before.status);
    if (!before.cameras) continue;
    expect(focalDifference(after.cameras, before.cameras), method).toBeLessThan(1e-4);
    const moves = after.cameras.flatMap(({ cx, cy }, k) => [
      cx - before.cameras[k].cx,
      cy - before.cameras[k].cy,
    ]);
    expect(moves, method).toEqual(shifts.map((shift) => expect.closeTo(shift, 1)));
  }
}

test.each(KINDS)('from %s, the answer does not depend on the scale or sign of F', (_, problems, runs) => {
  check(runs, problems, signed(powerOfTen(290)), (problem, factor) => {
    expectSameAnswers(problem, { ...problem, F: problem.F.map((row) => scale(row, factor)) });
  });
});

test.each(KINDS)('from %s, the answer does not depend on the image origins', (_, problems, runs) => {
  check(runs, problems, several(4, fc.integer({ min: -5000, max: 5000 })), (problem, shifts) => {
    const back = (k) => intrinsicMatrix({ f: 1, cx: -shifts[2 * k], cy: -shifts[2 * k + 1] });
    const changed = {
      ...problem,
      F: multiply(transpose(back(1)), problem.F, back(0)),
      priors: problem.priors.map(({ f, cx, cy }, k) => ({
        f,
        cx: cx + shifts[2 * k],
        cy: cy + shifts[2 * k + 1],
      })),
      matches: problem.matches?.map((match) => match.map((value, k) => value + shifts[k])),
    };
    expectSameAnswers(problem, changed, shifts);
  });
});

test('true priors on an exact F come back unchanged, in critical configurations too', () => {
  for (let index = 0; index < 1000; index++) {
    const { problem, truth, exact } = seededRig(index);
    if (!exact) continue;
    for (const method of methodsFor(problem)) {
      const { status, cameras } = calibrate({ ...problem, priors: truth, method });
      if (status === 'degenerate' && method !== 'iterative' && method !== 'guarded') continue;
      expect(status, `${method}, rig ${index}`).toBe('ok');
      expect(focalDifference(cameras, truth), `${method}, rig ${index}`).toBeLessThan(1e-6);
    }
  }
});

const entry = fc.oneof(fc.constantFrom(0, 1, -1), between(-1, 1), signed(powerOfTen(6)));
const wildProblems = fc.record({
  F: fc.oneof(
    referenceProblems.map(({ F }) => F),
    several(4, several(3, entry)).map(([a, b, c, d]) =>
      a.map((_, i) => b.map((_, j) => a[i] * b[j] + c[i] * d[j])),
    ),
    several(3, several(3, fc.double())),
  ),
  priors: several(2, fc.record({ f: fc.oneof(between(100, 2000), powerOfTen(9)), cx: entry, cy: entry })),
  weights: fc.option(several(2, fc.record({ focal: powerOfTen(30), principalPoint: powerOfTen(30) })), {
    nil: undefined,
  }),
  sharedCamera: fc.boolean(),
  trace: fc.boolean(),
});
const wildMatches = fc.oneof(
  several(9, several(4, fc.oneof(entry, signed(powerOfTen(12))))),
  problemsWithMatches.map(({ matches }) => matches.slice(0, 12)),
);

function expectSound(problem) {
  for (const method of methodsFor(problem)) {
    let result;
    try {
      result = calibrate({ ...problem, method });
    } catch (error) {
      if (error instanceof InputError && error.field === 'F') return;
      throw error;
    }
    const text = JSON.stringify(result, (_, value) => (typeof value === 'number' ? String(value) : value));
    expect(text, method).not.toMatch(/NaN|Infinity/);
    expect(result.cameras !== null, method).toBe(result.status === 'ok' || result.status === 'not-converged');
    for (const { f } of result.cameras ?? []) expect(f, method).toBeGreaterThan(0);
    if (result.cameras && (method === 'iterative' || method === 'guarded')) {
      expect(essentialGap(result.F, result.cameras), method).toBeLessThan(1e-6);
    }
  }
}

test('no F gives NaN, a hang or an invalid answer', () => {
  check(200, wildProblems, expectSound);
});

test('no matches do either', () => {
  check(20, wildProblems, wildMatches, fc.boolean(), (problem, matches, keepF) => {
    expectSound({ ...problem, matches, F: keepF ? problem.F : undefined });
  });
});
