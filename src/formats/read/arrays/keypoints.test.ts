import { describe, expect, it } from 'vitest';
import { columnsOf, dataOf, file, npy, read, readAll, REFERENCE, table } from '../../../../test/samples.ts';
import { createRandom } from '../../../math/random.ts';

const random = createRandom(3);
const shuffled = (items) =>
  items
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
const rows = [...REFERENCE.keys()];
const [pts1, pts2] = [0, 2].map((at) => REFERENCE.map((match) => match.slice(at, at + 2)));
const withStrays = (points) =>
  shuffled([...points, ...rows.slice(40).map(() => [640 * random(), 480 * random()])]);
const [kp1, kp2] = [pts1, pts2].map(withStrays);
const pairs = rows.map((row) => [kp1.indexOf(pts1[row]), kp2.indexOf(pts2[row])]);
const partners = (side) =>
  kp1.map((_, index) => pairs.find((pair) => pair[side] === index)?.[1 - side] ?? -1);
const withScale = (points) => points.map((point) => [...point, 1 + 30 * random(), 360 * random()]);
const plusOne = (values) => values.map((value) => (Array.isArray(value) ? plusOne(value) : value + 1));

const expectReference = ({ matches }) =>
  expect(matches.map(String).sort()).toEqual(REFERENCE.map(String).sort());
const json = (arrays) => JSON.stringify(arrays);

describe('keypoints in one file', () => {
  it.each(
    Object.entries({
      'a mask': { pts1, pts2, matches_mask: rows.map((row) => row % 2) },
      'a list of inliers': { pts1, pts2, inlier_indices: rows.filter((row) => row % 3) },
      'a sorting order': { pts1, pts2, match_index: shuffled(rows) },
      'indices into other lists': { pts1, pts2, matches: pairs },
      'indices under any name': { kp1, kp2, good: pairs },
      'indices from 1, in two rows': { kp1, kp2, matches: columnsOf(plusOne(pairs)) },
      'a partner from 1, with 0 for none': { kp1, kp2, matches: plusOne(partners(0)) },
      'partners both ways': { kp1, kp2, matches0: partners(0), matches1: partners(1), matches: pairs },
      'partners of image 2 alone': { kp1, kp2, matches1: partners(1) },
      'named fields in any order': {
        kp1,
        kp2,
        m: pairs.map(([i, j]) => ({ d: 0.5, trainIdx: j, queryIdx: i })),
      },
      'the matched points as well': { kp1, kp2, matches: pairs, pts1, pts2 },
      'scales and angles': { kp1: withScale(pts1), kp2: withScale(pts2) },
      'homogeneous scales': Object.fromEntries(
        [pts1, pts2].map((points, image) => [
          `x${image}`,
          points.map(([x, y], row) => [x, y, 1].map((value) => value * 2 ** ((row * (image + 1)) % 5))),
        ]),
      ),
    }),
  )('finds the matches beside %s', (_, arrays) => expectReference(dataOf(json(arrays))));

  it('is not misled by keypoints in raster order, which fit a rectified pair however they are counted', () => {
    const rectified = Array.from({ length: 300 }, (_, row) => [600 * random(), row]);
    const moved = rectified.map(([x, y]) => [x + 30 * Math.sin(x / 90) * Math.cos(y / 70), y]);
    const matches = rectified
      .slice(1, -1)
      .map((_, row) => [row + 1, row + 1])
      .filter((_, row) => row % 2);
    const interleaved = moved.flatMap((point) => [point, [600 * random(), point[1] + 0.5]]);
    const text = json({
      kp1: rectified,
      kp2: interleaved,
      matches: matches.map(([i]) => [i + 1, 2 * i + 1]),
    });
    expect(dataOf(text).matches).toEqual(matches.map(([i]) => [...rectified[i], ...moved[i]]));
  });

  it('asks when a fundamental matrix fits two readings, and then follows the answer', () => {
    const text = json({ day: REFERENCE, night: REFERENCE.map((match) => match.map((value) => value / 2)) });
    expect(
      read(text)
        .question.options.map(({ value }) => value)
        .sort(),
    ).toEqual(['day', 'night']);
    expectReference(dataOf(text, { points: 'day' }));
  });

  it('follows an answer that no fundamental matrix fits', () => {
    const text = json({ pts1, pts2, other: shuffled(pts2), order: shuffled(rows) });
    const { other, order } = JSON.parse(text);
    const seconds = (points) => dataOf(text, { points }).matches.map((match) => match.slice(2));
    expect(seconds('pts1,other')).toEqual(other);
    expect(seconds('pts1,pts2,order')).toEqual(order.map((row) => pts2[row]));
    expect(() => read(text, { points: 'pts1,none' })).toThrow(/points must be .*pts1,pts2/);
  });

  it('keeps the named pairing of photos that do not overlap, and says so', () => {
    const { data, previews } = read(json({ kp1, kp2: shuffled(kp2), matches: pairs }));
    expect(data.matches).toHaveLength(pairs.length);
    expect(previews[0].notes[0]).toMatch(/No fundamental matrix fits/);
  });

  it('takes the matrix that the matches fit for F, whichever way round it is stored', () => {
    const F = [
      [-4.04376e-7, 1.04399e-6, -9.38153e-4],
      [1.25724e-6, 1.24088e-6, 2.91679e-3],
      [4.31034e-4, -5.56131e-3, 1],
    ];
    for (const model of [F, columnsOf(F)]) {
      expect(dataOf(json({ pts1, pts2, model, other: F.toReversed() })).candidates[0].F).toEqual(F);
    }
  });

  it('notes a value that JSON would lose', () => {
    const text = `{"matches": ${json(REFERENCE.slice(30))}, "matches": ${json(REFERENCE)}}`;
    expect(read(text).previews[0].skipped).toEqual([
      expect.stringContaining('"matches", which is there twice'),
    ]);
  });

  it("reads thousands of keypoints in OpenCV's YAML", () => {
    const list = (name, items) =>
      `${name}:\n${items.map((item) => `   - [ ${item.join(', ')} ]\n`).join('')}`;
    const keypoints = (points) => withScale(Array(20).fill(points).flat()).map((row) => [...row, 0.5, 0, -1]);
    const matches = pairs.map((pair) => [...pair, 0, 12.5]);
    const lists =
      list('keypoints1', keypoints(kp1)) + list('keypoints2', keypoints(kp2)) + list('matches', matches);
    expectReference(dataOf(`%YAML:1.0\n---\n${lists}`));
  });
});

describe('keypoints in a file each', () => {
  const features = (points) =>
    `${points.length} 128\n${table(withScale(points).map((row) => [...row, ...Array(128).fill(7)]))}`;
  it.each(
    Object.entries({
      'extra columns': [file(table(withScale(pts2)), 'b.txt'), file(table(withScale(pts1)), 'a.txt')],
      'a file of indices': [
        file(npy(pairs.flat(), [60, 2]), 'matches.npy'),
        file(npy(kp1.flat(), [80, 2]), 'kp1.npy'),
        file(npy(kp2.flat(), [80, 2]), 'kp2.npy'),
      ],
      "COLMAP's text form": [
        file(features(kp1), '1.jpg.txt'),
        file(features(kp2), '2.jpg.txt'),
        file(`1.jpg 2.jpg\n${table(pairs)}`, 'list.txt'),
      ],
    }),
  )('reads them with %s', (_, files) => expectReference(readAll(files).data));

  it.each([
    table(pairs.toSorted((a, b) => a[0] - b[0])),
    `queryIdx,trainIdx,distance\n${table(
      pairs.map((pair) => [...pair, 0.5]),
      ',',
    )}`,
    `a.jpg b.jpg\n${table(pairs)}\na.jpg c.jpg\n${table(pairs)}`,
    json({ matches: pairs, scores: rows.map(random) }),
  ])('says that indices need their keypoints, %#', (text) => {
    expect(() => read(text)).toThrow(/indices without the keypoints/);
  });
});
