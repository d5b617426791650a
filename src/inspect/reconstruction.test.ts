import { expect, test } from 'vitest';
import { add, apply, cross, dot, norm, scale, subtract } from '../math/matrix3.ts';
import { rotationFromVector } from '../math/rotation.ts';
import { EXACT, largeFundamental, subjectFor } from '../../test/subjects.ts';
import { PRESETS } from '../../app/state/presets.ts';
import { BUILDING, pointsOf } from './building.ts';
import { aligned, reconstructions } from './reconstruction.ts';

const TRUE_POINTS = pointsOf(BUILDING);
const worstError = (points) => Math.max(...points.map((point, k) => norm(subtract(point, TRUE_POINTS[k]))));
const shapesOf = (subject, factor = 1) =>
  reconstructions(subject, factor).reconstructions.map(({ shape }) => shape);

test('every face is wound anticlockwise from outside', () => {
  for (const { outline } of BUILDING) {
    const [a, b, c] = outline;
    expect(dot(cross(subtract(b, a), subtract(c, b)), a)).toBeGreaterThan(0);
  }
});

test('alignment undoes a similarity', () => {
  const R = rotationFromVector([0.4, -2, 1]);
  const moved = TRUE_POINTS.map((point) => add(scale(apply(R, point), 37), [5, -3, 900]));
  expect(worstError(aligned(moved, TRUE_POINTS))).toBeLessThan(1e-10);
});

test.each(['general', 'degenerate', 'perpendicular', 'parallel', 'forward', 'turntable'])(
  'the true calibration rebuilds the true building in the %s rig',
  (name) => {
    const settings = { ...PRESETS[name].settings, ...EXACT, priorF1: 600 };
    const [{ faces, cornerAngle }] = shapesOf(subjectFor(settings, { methods: [] }));
    expect(cornerAngle).toBeCloseTo(90, 3);
    expect(worstError(pointsOf(faces))).toBeLessThan(1e-4);
  },
);

test('the followed method straightens as the scrubber moves, and the others stay', () => {
  const [before, after] = [0, null].map((iteration) =>
    shapesOf(subjectFor({ ...EXACT, priorF1: 900, priorF2: 600 }, { iteration })),
  );
  expect(Math.abs(before[0].cornerAngle - 90)).toBeGreaterThan(5);
  expect(Math.abs(after[0].cornerAngle - 90)).toBeLessThan(1);
  expect(before.slice(1)).toEqual(after.slice(1));
});

test('exaggeration scales the drawing and leaves the angle', () => {
  const [[plain], [enlarged]] = [1, 5].map((factor) => shapesOf(subjectFor({ y: 25 }), factor));
  expect(worstError(pointsOf(enlarged.faces))).toBeCloseTo(5 * worstError(pointsOf(plain.faces)), 9);
  expect(enlarged.cornerAngle).toBe(plain.cornerAngle);
});

test('with F alone, Guarded stands in for the truth', () => {
  const subject = subjectFor({ priorF1: 4800, priorF2: 4800 }, { dataset: largeFundamental(), iteration: 0 });
  const [prior, , guarded] = shapesOf(subject);
  expect(reconstructions(subject, 1).reference).toBe('guarded');
  expect(guarded.cornerAngle).toBeCloseTo(90, 3);
  expect(Math.abs(prior.cornerAngle - 90)).toBeGreaterThan(2);
});
