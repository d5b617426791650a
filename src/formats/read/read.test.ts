import { describe, expect, it } from 'vitest';
import { mutants } from '../../../test/mutants.ts';
import { F, file, MATCHES, npy, pointsOf, read, table, readAll } from '../../../test/samples.ts';
import { InputError } from '../../errors.ts';
import { MAX_FILE_BYTES, MAX_MATCHES } from '../../limits.ts';

const points = (image, name) => file(table(pointsOf(image)), name);

describe('several files', () => {
  it('takes matches and F in either order', () => {
    const files = [file(table(F)), file(table(MATCHES))];
    for (const given of [files, files.toReversed()]) {
      expect(readAll(given).data).toEqual({ matches: MATCHES, candidates: [{ label: 'F', F }] });
    }
  });

  it.each([
    ['pts1.txt', 'pts2.txt'],
    ['left.csv', 'right.txt'],
    ['pts2d-pic_a.txt', 'pts2d-pic_b.txt'],
    ['IMG_0009.txt', 'IMG_0010.txt'],
  ])('orders the points of %s and %s by name', (first, second) => {
    expect(readAll([points(1, second), points(0, first)]).data.matches).toEqual(MATCHES);
  });

  it('asks for the order when the names do not tell', () => {
    const files = [points(1, 'dog.txt'), points(0, 'cat.txt')];
    expect(readAll(files).question.options.map(({ label }) => label)).toEqual(['dog.txt', 'cat.txt']);
    expect(readAll(files, { first: '2' }).data.matches).toEqual(MATCHES);
  });

  it('reads points with a count, an index, a header or a third coordinate', () => {
    const first = file(`12\n${table(pointsOf(0).map((point, i) => [i, ...point]))}`, '1.txt');
    const second = file(
      `y,x,w\n${table(
        pointsOf(1).map(([x, y]) => [y, x, 1]),
        ',',
      )}`,
      '2.csv',
    );
    expect(readAll([first, second, file(table(F))]).data.matches).toEqual(MATCHES);
  });

  it('keeps the answers about each file apart', () => {
    const files = [file(table(F)), file(table(MATCHES.map((row, i) => [500 - 9 * i, ...row])))];
    expect(readAll(files).question.id).toBe('columns2');
    expect(readAll(files, { columns2: '2,3,4,5' }).data.matches).toEqual(MATCHES);
  });

  it.each([
    [[], /got 0 files/],
    [[points(0, 'a')], /12 points of one image only/],
    [[points(0, 'a'), file(table(pointsOf(1).slice(2)), 'b')], /12 points and 10 points/],
    [[file(table(MATCHES), 'a'), file(table(MATCHES), 'b')], /a: both it and b hold matches/],
    [[file(table(F), 'a'), file(table(F), 'b')], /both it and b hold a fundamental matrix/],
  ])('names what does not go together, %#', (files, cause) => {
    expect(() => readAll(files)).toThrow(cause);
  });
});

it.each([
  ['\0\0\0\0\x08\0\0\0\x02\0\0\0\0\0\0\0\x03\0\0\0p1\0', /version 4.*'-v7'/],
  ['\0\0\x03\xe8\0\0\0\x03\0\0\0\x03\0\0\0\0\0\0\0\x02F\0', /version 4.*'-v7'/],
  ['MATLAB 7.3 MAT-file\0\0', /HDF5.*'-v7'/],
  ['MATLAB 5.0 MAT-file\0\0', /cut short/],
  ['\xff\xd8\xff\xe1\0\0', /an image/],
  ['\x89PNG\r\n', /an image/],
  ['\xd0\xcf\x11\xe0\0', /spreadsheet/],
  ['\x1f\x8b\x08\0', /unpack it/],
  ['# Camera list\n1 SIMPLE_RADIAL 640 480 600 320 240 0.1\n', /COLMAP cameras.txt/],
  ['<!DOCTYPE html><p>1 2 3 4', /a web page/],
  ['\x01\x02\0\x03\x04\x05\x06\x07\x08\x09', /binary file/],
])('says what another kind of file is, %#', (content, cause) => {
  expect(() => read(Buffer.from(content, 'latin1'))).toThrow(cause);
});

describe('limits', () => {
  const bytes = (count) =>
    Buffer.concat([npy([], [count, 4], { type: '|u1' }), Buffer.alloc(4 * count, '\x10\x21\x32')]);

  it('reads the most matches allowed', () => {
    expect(read(bytes(MAX_MATCHES)).data.matches).toHaveLength(MAX_MATCHES);
  });

  it('refuses more', () => {
    const tooMany = [
      bytes(MAX_MATCHES + 1),
      '1 2 3 4\n'.repeat(2 * MAX_MATCHES),
      `[${'[1,2,3,4],'.repeat(MAX_MATCHES)}[1,2,3,4]]`,
    ];
    for (const content of tooMany) expect(() => read(content)).toThrow(/limit of 200,000 matches/);
    expect(() => read(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow(/limit of 50 MB/);
  });
});

it('gives finite numbers, a question or an InputError for any damaged file', () => {
  const outcomes = new Set();
  for (const mutant of mutants(1, 750)) {
    try {
      const { status, data, question } = readAll([mutant]);
      outcomes.add(status);
      if (question) expect(question.options.length).toBeGreaterThan(0);
      else
        expect([data.matches ?? [], data.candidates.map((c) => c.F)].flat(3).every(Number.isFinite)).toBe(
          true,
        );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.add('refused');
    }
  }
  expect(outcomes).toEqual(new Set(['read', 'question', 'refused']));
});
