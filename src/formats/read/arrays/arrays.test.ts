import { describe, expect, it } from 'vitest';
import {
  columnsOf,
  dataOf,
  F,
  file,
  MATCHES,
  openCvXml,
  openCvYaml,
  pointsOf,
  read,
} from '../../../../test/samples.ts';

const K = [
  [600, 0, 320],
  [0, 602, 240],
  [0, 0, 1],
];
const [x1, y1, x2, y2] = columnsOf(MATCHES);
const records = MATCHES.map(([a, b, c, d]) => ({ y2: d, x2: c, y1: b, x1: a, score: 0.5 }));

describe('JSON', () => {
  it.each(
    Object.entries({
      rows: MATCHES,
      'rows of strings': MATCHES.map((row) => row.map(String)),
      'rows under a header': [['x2', 'y2', 'x1', 'y1'], ...MATCHES.map(([a, b, c, d]) => [c, d, a, b])],
      'a named list': { note: 'mine', matches: MATCHES, scores: x1 },
      'pairs of points': MATCHES.map(([a, b, c, d]) => [
        [a, b],
        [c, d],
      ]),
      'a pair of lists': [pointsOf(0), pointsOf(1)],
      'two named lists': { right: pointsOf(1), left: pointsOf(0) },
      'two lists of objects': {
        pts1: pointsOf(0).map(([x, y]) => ({ y, x })),
        pts2: pointsOf(1).map(([x, y]) => ({ x, y })),
      },
      records,
      'nested records': MATCHES.map(([a, b, c, d]) => ({ to: [c, d], from: { x: a, y: b } })),
      'pairs of objects': MATCHES.map(([a, b, c, d]) => [
        { x: a, y: b },
        { x: c, y: d },
      ]),
      columns: { x1, x2, y1, y2 },
      "pandas' columns": { x1: { ...x1 }, x2: { ...x2 }, y1: { ...y1 }, y2: { ...y2 } },
      "pandas' split form": {
        columns: ['x1', 'x2', 'y1', 'y2'],
        index: [...x1.keys()],
        data: columnsOf([x1, x2, y1, y2]),
      },
      'keypoints and pairs of indices': {
        kp1: pointsOf(0),
        kp2: pointsOf(1).toReversed(),
        matches: x1.map((_, i) => [i, 11 - i]),
      },
      "OpenCV's keypoints and matches": {
        keypoints1: pointsOf(0).map((point) => [...point, 31, 90, 0.1, 0, -1]),
        keypoints2: pointsOf(1)
          .map((point) => [...point, 31, 90, 0.1, 0, -1])
          .toReversed(),
        matches: x1.map((_, i) => [i, 11 - i, 0, 40 + 3 * i]),
      },
    }),
  )('reads matches from %s', (_, value) => {
    expect(dataOf(JSON.stringify(value, null, 1)).matches).toEqual(MATCHES);
  });

  it('reads one record on each line', () => {
    expect(dataOf(records.map((record) => JSON.stringify(record)).join('\n')).matches).toEqual(MATCHES);
  });

  it('reads F, matches, sizes and priors together', () => {
    const images = [
      { width: 640, height: 480 },
      { width: 800, height: 600 },
    ];
    const problem = { F, matches: MATCHES, images, priors: [{ f: 700 }, { f: 900 }], sharedCamera: true };
    expect(dataOf(JSON.stringify(problem))).toEqual({
      candidates: [{ label: 'F', F }],
      matches: MATCHES,
      images,
      focalPriors: [700, 900],
      sharedCamera: true,
    });
  });

  it.each([
    [{ day: pointsOf(0), night: pointsOf(1) }, 'day,night'],
    [{ raw: MATCHES.toReversed(), kept: MATCHES }, 'kept'],
    [{ pts1: pointsOf(1), pts2: pointsOf(0), pts3: pointsOf(0) }, 'pts3,pts1'],
  ])('asks which arrays hold the matches, %#', (value, points) => {
    expect(read(JSON.stringify(value)).question.id).toBe('points');
    expect(dataOf(JSON.stringify(value), { points }).matches).toEqual(MATCHES);
  });

  it.each([
    [JSON.stringify({ matches: MATCHES }).slice(0, -9), /not valid JSON/],
    [JSON.stringify(MATCHES).replace('137.5', 'null'), /row 2, column 1 is empty/],
    [JSON.stringify({ matches: MATCHES }).replace('137.5,', ''), /row 2 of matches/],
    [JSON.stringify({ pts1: pointsOf(0), pts2: pointsOf(1).slice(1) }), /12 points and 11 points/],
    [
      JSON.stringify({ kp1: pointsOf(0), kp2: pointsOf(1), matches: x1.map((_, i) => [i, i + 1]) }),
      /11 and 12/,
    ],
    [JSON.stringify({ K, t: [1, 2, 3] }), /no fundamental matrix .* among K \(3×3\), t \(3\)/],
    [JSON.stringify({ K }), /no fundamental matrix/],
    [JSON.stringify({ format: 'focal-lab-session', matches: MATCHES }), /a saved session/],
    ['[]', /is empty/],
  ])('names the cause, %#', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});

describe.each([
  ['YAML', openCvYaml],
  ['XML', openCvXml],
])('OpenCV %s', (format, write) => {
  it('finds F behind other matrices, and keeps the calibration as the truth', () => {
    const { data, previews } = read(write({ K1: K, K2: K, R: K, E: K, F, R1: K }));
    expect(previews[0].format).toBe(`OpenCV ${format}`);
    expect(data.candidates).toEqual([{ label: 'F', F }]);
    expect(data.truth.cameras[1]).toEqual({ f: 601, cx: 320, cy: 240 });
    expect(data.focalPriors).toBeUndefined();
  });

  it('reads long lists of points', () => {
    const [first, second] = [0, 1].map((image) => Array(20).fill(pointsOf(image)).flat());
    expect(dataOf(write({ points1: first, points2: second })).matches).toEqual(
      Array(20).fill(MATCHES).flat(),
    );
  });

  it('asks when no name or several say F', () => {
    for (const text of [write({ A: K, B: F }), write({ F_raw: K, F_refined: F })]) {
      const { id, options } = read(text).question;
      expect(dataOf(text, { [id]: options[1].value }).candidates[0].F).toEqual(F);
    }
    expect(read(write({ E: F })).question.options[0].label).toMatch(/essential/);
  });

  it('refuses a matrix that is cut short or there twice', () => {
    expect(() => read(write({ F }).replace(/,? 0\.008/, ''))).toThrow(/stated to be 3×3 but holds 8/);
    expect(() => read(write({ F }).slice(0, -30))).toThrow(/not valid YAML|cut short/);
    expect(() => read(write({ F, G: K }).replaceAll('G', 'F'))).toThrow(/twice/);
  });
});

describe('other YAML', () => {
  it('reads plain lists', () => {
    const text = `F:\n${F.map((row) => `  - [${row.join(', ')}]\n`).join('')}`;
    expect(dataOf(text).candidates[0].F).toEqual(F);
  });

  it('refuses aliases that multiply', () => {
    const levels = Array.from(
      { length: 12 },
      (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`).join()}]`,
    );
    expect(() => read(file(`a0: &a0 [1]\n${levels.join('\n')}`, 'bomb.yml'))).toThrow(/not valid YAML/);
    expect(() => read(file('a: &a [*a]', 'loop.yml'))).toThrow(/^loop.yml: /);
  });
});
