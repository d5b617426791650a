import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { columnsOf, dataOf, F, fixture, MATCHES, npy, npz, read } from '../../../../test/samples.ts';

describe('files written by NumPy', () => {
  it.each(['fortran-big-endian.npy', 'half-4xn.npy', 'structured.npy', 'opencv-shapes.npz', 'indexed.npz'])(
    'reads %s',
    (name) => expect(dataOf(fixture(name)).matches).toEqual(MATCHES),
  );

  it('takes F from an archive and lists what it skips', () => {
    const { data, previews } = read(fixture('opencv-shapes.npz'));
    expect(data.candidates).toEqual([{ label: 'F', F }]);
    expect(previews[0].skipped).toEqual(expect.arrayContaining(['K (3×3)', 'mask (12×1)']));
  });

  it('never unpickles', () => {
    expect(() => read(fixture('objects.npy'))).toThrow(/pickled Python objects/);
  });
});

describe('.npy', () => {
  it.each(['f4', 'f8', 'i1', 'i2', 'i4', 'i8', 'u1', 'u2', 'u4', 'u8'])(
    'reads %s in every layout',
    (code) => {
      const matches = MATCHES.map((row) =>
        row.map((value) => Math.floor(value / 4) - (code[0] === 'u' ? 0 : 20)),
      );
      for (const type of [`<${code}`, `>${code}`]) {
        for (const fortran of [false, true]) {
          for (const rows of [matches, columnsOf(matches)]) {
            const values = (fortran ? columnsOf(rows) : rows).flat();
            expect(dataOf(npy(values, [rows.length, rows[0].length], { type, fortran })).matches).toEqual(
              matches,
            );
          }
        }
      }
    },
  );

  it('does not transpose an F in Fortran order', () => {
    expect(dataOf(npy(columnsOf(F).flat(), [3, 3], { fortran: true })).candidates[0].F).toEqual(F);
  });

  it('reads stacked solutions', () => {
    const solutions = [F, columnsOf(F), F.toReversed()];
    for (const shape of [
      [9, 3],
      [3, 3, 3],
    ]) {
      expect(dataOf(npy(solutions.flat(2), shape)).candidates.map((candidate) => candidate.F)).toEqual(
        solutions,
      );
    }
  });

  it.each([
    [npy(MATCHES.flat(), [12, 4]).subarray(0, -1), /cut short/],
    [npy([], [1e15, 4]), /cut short/],
    [npy([], [0, 4]), /is empty/],
    [npy(MATCHES.flat().with(5, Infinity), [12, 4]), /row 2, column 2 holds "Infinity"/],
    [npy(MATCHES.flat(), [2, 2, 3, 4]), /2×2×3×4\) is neither/],
    [npy(MATCHES.flat(), [12, 4]).subarray(0, 30), /header .* is damaged/],
  ])('names the cause, %#', (bytes, cause) => {
    expect(() => read(bytes)).toThrow(cause);
  });
});

describe('.npz', () => {
  const withStatedSize = (size) => {
    const archive = Buffer.from(
      npz({
        matches: npy(
          Array.from({ length: 12_000 }, (_, i) => Math.sin(i)),
          [3000, 4],
        ),
      }),
    );
    archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
    return archive;
  };

  it('refuses a stated size past the limit before it inflates', () => {
    expect(() => read(withStatedSize(50_000_001))).toThrow(
      /unpacked, the archive is larger than the limit of 50 MB/,
    );
  });

  it('stops inflating when the stated size is a lie', () => {
    expect(() => read(withStatedSize(1000))).toThrow(/more than its stated size/);
  });

  it('names a truncated archive and archives of other things', () => {
    expect(() => read(fixture('indexed.npz').bytes.subarray(0, 500))).toThrow(/damaged/);
    expect(() => read(zipSync({ 'xl/workbook.xml': new Uint8Array(1) }))).toThrow(/spreadsheet; save .* CSV/);
    expect(() => read(zipSync({ 'a/data.pkl': new Uint8Array(1) }))).toThrow(/PyTorch/);
  });
});
