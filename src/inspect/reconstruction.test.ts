import { expect, test } from 'vitest';
import { add, apply, cross, dot, norm, scale, subtract } from '../math/matrix3.ts';
import { rotationFromVector } from '../math/rotation.ts';
import { EXACT, largeFundamental, inputFor } from '../../test/inspection.ts';
import { PRESETS } from '../../app/state/presets.ts';
import { HOUSE, pointsOf } from '../synthetic/house.ts';
import { reconstructions } from './reconstruction.ts';
import { analyse } from '../analysis/analyse.ts';
import { relativePose } from '../synthetic/rig.ts';
import { aligned, gardenHouseMatches, rebuildHouse } from '../analysis/rebuilt-house.ts';

const TRUE_POINTS = pointsOf(HOUSE);
const worstError = (points) => Math.max(...points.map((point, k) => norm(subtract(point, TRUE_POINTS[k]))));
const shapesOf = (input, factor = 1) =>
  reconstructions(input, factor).reconstructions.map(({ shape }) => shape);

test('every face is wound anticlockwise from outside', () => {
  for (const { outline } of HOUSE) {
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
    const settings = { ...PRESETS[name].settings, ...EXACT, priorF1: 600, priorF2: 400 };
    const [{ points, cornerAngle }] = shapesOf(inputFor(settings, { methods: [] }));
    expect(cornerAngle).toBeCloseTo(90, 3);
    expect(worstError(points)).toBeLessThan(1e-4);
  },
);

test('the followed method straightens as the scrubber moves, and the others stay', () => {
  const [before, after] = [0, null].map((iteration) =>
    shapesOf(inputFor({ ...EXACT, priorF1: 900, priorF2: 600 }, { iteration })),
  );
  expect(Math.abs(before[0].cornerAngle - 90)).toBeGreaterThan(5);
  expect(Math.abs(after[0].cornerAngle - 90)).toBeLessThan(1);
  expect(before.slice(1)).toEqual(after.slice(1));
});

test('exaggeration scales the drawing and leaves the angle', () => {
  const [[plain], [enlarged]] = [1, 5].map((factor) => shapesOf(inputFor({ y: 25 }), factor));
  expect(worstError(enlarged.points)).toBeCloseTo(5 * worstError(plain.points), 9);
  expect(enlarged.cornerAngle).toBe(plain.cornerAngle);
});

test('with F alone, Guarded stands in for the truth', () => {
  const input = inputFor({ priorF1: 4800, priorF2: 4800 }, { dataset: largeFundamental(), iteration: 0 });
  const [prior, , guarded] = shapesOf(input);
  expect(reconstructions(input, 1).reference).toBe('guarded');
  expect(guarded.cornerAngle).toBeCloseTo(90, 3);
  expect(Math.abs(prior.cornerAngle - 90)).toBeGreaterThan(2);
});

test('in the garden, the Shape tab rebuilds the same house as the scene', () => {
  const request = { settings: PRESETS['near-degenerate'].settings, methods: ['bougnoux'], dataset: null };
  const { sceneGeometry } = analyse(request);
  const { cameras, placements } = sceneGeometry.ghosts[0].answer;
  const { cornerAngle } = rebuildHouse(gardenHouseMatches(sceneGeometry), cameras, relativePose(placements));
  expect(Math.abs(cornerAngle - 90)).toBeGreaterThan(5);
  expect(shapesOf(inputFor(request.settings, request))[0].cornerAngle).toBeCloseTo(cornerAngle, 6);
});
