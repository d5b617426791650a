import { expect, it } from 'vitest';
import { dataOf, file, MATCHES } from '../../../test/samples.ts';
import { readPairFile } from './pair-file.ts';

const images = [
  { width: 640, height: 480 },
  { width: 800, height: 600 },
];
const cameras = [
  { f: 600, cx: 320, cy: 240 },
  { f: 400, cx: 400, cy: 300 },
];
const pose = {
  R: [
    [0, -1, 0],
    [1, 0, 0],
    [0, 0, 1],
  ],
  t: [1, 0, 0],
};
const PAIR = {
  name: 'yard',
  source: 'mine',
  sharedCamera: true,
  images,
  truth: { cameras, ...pose },
  matches: MATCHES,
};
const readPair = (value) => readPairFile('yard-1.json', file(JSON.stringify(value)).bytes);

it('reads every field, alone or through readInput', () => {
  const truth = { cameras, pose };
  expect(readPair(PAIR)).toEqual({ ...PAIR, truth });
  expect(dataOf(JSON.stringify(PAIR))).toEqual({
    sharedCamera: true,
    images,
    truth,
    matches: MATCHES,
    candidates: [],
  });
});

it('needs only images and matches', () => {
  expect(readPair({ images, matches: MATCHES })).toEqual({
    name: 'yard-1',
    source: '',
    sharedCamera: false,
    images,
    matches: MATCHES,
  });
  expect(readPair({ ...PAIR, truth: { cameras } }).truth).toEqual({ cameras });
});

it.each([
  [{ ...PAIR, images: undefined }, /images/],
  [{ ...PAIR, images: [images[0], { width: 0, height: 1 }] }, /images.1.width must be positive/],
  [{ ...PAIR, truth: { cameras, R: pose.R, t: [1, 0] } }, /truth.t/],
  [{ ...PAIR, matches: MATCHES.with(2, [1, 2, 3]) }, /match 3 is not four numbers/],
  [null, /not a pair file/],
])('names the field at fault, %#', (value, cause) => {
  expect(() => readPair(value)).toThrow(cause);
});
