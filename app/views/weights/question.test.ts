import { expect, test } from 'vitest';
import { readLink } from '../../state/link.ts';
import { FOCAL_UNITS } from './cameras.ts';
import { libraryWeights, poseLibWeights } from './forms.ts';
import { readQuestion, writeQuestion } from './question.ts';

const read = (keys) => readQuestion(readLink(`#v=2&view=weights&${keys}`).link.params.w ?? {});

test('a link of version 2 keeps its meaning, also where it is silent', () => {
  const silent = {
    width: 4032,
    height: 3024,
    f: 3028,
    focalWidth: 0.05,
    centreWidth: 20,
    noise: 0.5,
    lenses: 'two',
    motion: 'handheld',
    matches: 100,
    method: 'iterative',
    seed: 1,
    unit: 'mm',
  };
  expect(read('')).toEqual({ question: silent, ignored: [] });
  const { question } = read(
    'w.width=800&w.f=900&w.sf=0.2&w.sc=3&w.noise=0&w.n=50&w.lenses=known&w.motion=down&w.wf=0.02&w.sample=7&w.unit=deg',
  );
  expect(question).toEqual({
    ...silent,
    width: 800,
    f: 900,
    focalWidth: 0.2,
    centreWidth: 3,
    noise: 0,
    matches: 50,
    lenses: 'known',
    motion: 'down',
    weight: 0.02,
    sample: 7,
    unit: 'deg',
  });
  expect(readQuestion(writeQuestion(question)).question).toEqual(question);
});

test('a damaged link opens what it can and lists the rest', () => {
  const { question, ignored } = read('w.f=-1&w.motion=flying&w.constructor=1&w.sf=0&w.noise=2');
  expect(question).toMatchObject({ f: 3028, motion: 'handheld', noise: 2 });
  expect(ignored).toHaveLength(4);
});

test('a focal length means the same in every unit', () => {
  const image = { width: 3600, height: 2400 };
  expect(FOCAL_UNITS.mm.toPixels(50, image)).toBeCloseTo(5000, -1);
  expect(FOCAL_UNITS.deg.toPixels(90, image)).toBeCloseTo(1800);
  for (const { from, toPixels } of Object.values(FOCAL_UNITS))
    expect(toPixels(from(2000, image), image)).toBeCloseTo(2000);
});

test('the copied weights are in PoseLib’s order, or in the library’s names', () => {
  expect(poseLibWeights(0.02, 'two')).toBe('weights=[0.02, 1, 0.02, 1]');
  expect(poseLibWeights(0.02, 'known')).toBe('weights=[0.02, 1, 1000000, 1000000]');
  expect(libraryWeights(0.02, 'one')).toBe('weights: { focal: 0.02, principalPoint: 1 }, sharedCamera: true');
});
