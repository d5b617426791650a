import { describe, expect, it } from 'vitest';
import { columnsOf, dataOf, F, MATCHES, pointsOf, read } from '../../../test/samples.ts';

const printed = (rows, gap = ' ', rowGap = '\n ') =>
  `[${rows.map((row) => `[${row.join(gap)}]`).join(rowGap)}]`;
const python = (rows) => printed(rows, ', ', ',\n       ');
const matlab = (rows, rowGap = '; ', gap = ' ') => `[${rows.map((row) => row.join(gap)).join(rowGap)}]`;
const K = [
  [600, 0, 320],
  [0, 600, 240],
  [0, 0, 1],
];

describe('pasted arrays', () => {
  it.each(
    Object.entries({
      "NumPy's print": printed(F),
      "NumPy's repr": `array(${python(F)}, dtype=float32)`,
      'a notebook cell': `In [12]: F\nOut[12]:\narray(${python(F)})`,
      'Python source': `F = np.array(${python(F)}, dtype=np.float64)  # from OpenCV`,
      'NumPy scalars': python(F.map((row) => row.map((entry) => `np.float64(${entry})`))),
      'a tensor': `tensor(${python(F)}, device='cuda:0', grad_fn=<DivBackward0>)`,
      'a Markdown fence': `\`\`\`json\n${JSON.stringify({ F })}\n\`\`\``,
      'a label': `Fundamental matrix:\n${printed(F)}`,
      'F with its mask': `(array(${python(F)}), array(${python(MATCHES.map(() => [1]))}, dtype=uint8))`,
      'F among other matrices': `K = ${matlab(K)};\nF = ${matlab(F)};\nR = ${matlab(K)};`,
      'a flat list that wraps': `[${F.flat().slice(0, 4).join(' ')}\n ${F.flat().slice(4).join(' ')}]`,
      'a list on each line': F.map((row) => `[${row.join(', ')}]`).join('\n'),
      'MATLAB rows on lines': matlab(F, '\n'),
      'MATLAB continuations': matlab(F, '; ...\n'),
      "MATLAB's transpose": `F = ${matlab(columnsOf(F))}';`,
      "NumPy's transpose": `np.array(${python(columnsOf(F))}).T`,
      "OpenCV's print": matlab(F, ';\n ', ', '),
      'OpenCV source': `cv::Mat F = (cv::Mat_<double>(3,3) << ${F.flat().join(', ')});`,
      'a C array': `double F[3][3] = ${python(F).replaceAll('[', '{').replaceAll(']', '}')};`,
      'a Python dict': `{'F': ${python(F)}, 'note': None,}`,
    }),
  )('reads F from %s', (_, text) => {
    expect(dataOf(text).candidates.map((candidate) => candidate.F)).toEqual([F]);
  });

  it.each(
    Object.entries({
      "NumPy's print": printed(MATCHES),
      'wrapped rows': printed(columnsOf(MATCHES).map((row) => [...row.slice(0, 6), '\n', ...row.slice(6)])),
      'MATLAB rows on lines': matlab(MATCHES, '\n'),
      'MATLAB rows on one line': matlab(MATCHES, ';'),
      'two named arrays': `pts2 = ${python(pointsOf(1))}\npts1 = ${python(pointsOf(0))}`,
      'pairs of points': MATCHES.map(([a, b, c, d]) => `(${a}, ${b}) -> (${c}, ${d})`).join('\n'),
    }),
  )('reads matches from %s', (_, text) => {
    expect(dataOf(text).matches).toEqual(MATCHES);
  });

  it.each([
    [printed(MATCHES).replace('\n', '\n ...\n'), /cut short by "..."/],
    [python(columnsOf(MATCHES)).replaceAll(']', ', ..., 1]'), /cut short by "..."/],
    [printed(F).slice(0, -1), /closing "]" is missing/],
    [printed(F).replace('0.008', ''), /row 2 does not have as many/],
    [printed(F).replace('0.008', 'nan'), /row 2, column 3 holds "NaN"/],
    [printed(F).replace('0.008', '1/125'), /line 2 has "\/"/],
    [printed(F).replace('0.008', '1-2'), /joined to the number before/],
    [matlab(F).replaceAll('.', ','), /both commas and spaces/],
    [`1e3 * ${matlab(MATCHES)}`, /outside the brackets/],
    [`F = ${matlab(F)}\nF = ${matlab(K)}`, /a second value/],
    [`${'['.repeat(5000)}1 2`, /nested too deeply/],
  ])('names the cause, %#', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});
