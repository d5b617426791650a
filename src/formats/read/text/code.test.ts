import { describe, expect, it } from 'vitest';
import { columnsOf, dataOf, F, MATCHES, pointsOf, read, table } from '../../../../test/samples.ts';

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
      "Eigen's initialiser on one line": `Eigen::Matrix3d F; F << ${F.flat().join(', ')};`,
      'an Eigen temporary': `auto F = (Eigen::Matrix3d() << ${F.join(',\n')}).finished();`,
      'a constructor': `const cv::Matx33d F(${F.flat().join(', ')});`,
      'entries set by column': [0, 1, 2]
        .flatMap((j) => F.map((row, i) => `F.at<double>(${i}, ${j}) = ${row[j]};`))
        .join('\n'),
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
      'C++ vectors': [0, 1]
        .map(
          (i) =>
            `std::vector<cv::Point2f> pts${i}{${pointsOf(i)
              .map(([x, y]) => `cv::Point2f(${x}f, ${y}f)`)
              .join()}};`,
        )
        .join('\n'),
      'appended points': MATCHES.map(
        ([a, b, c, d]) => `left.emplace_back(${a}, ${b}); right.append((${c}, ${d}))`,
      ).join('\n'),
      'points set by position': MATCHES.map(
        ([a, b, c, d], i) => `p1[${i}] = Point2f(${a}, ${b});\np2(${i + 1}, :) = [${c} ${d}];`,
      )
        .toReversed()
        .join('\n'),
      'a declared width': `Eigen::MatrixXd m(4, 12);\nm << ${columnsOf(MATCHES).join()};`,
      "OpenCV's initialiser": `Mat m = (cv::Mat_<float>(12, 4) << ${MATCHES.join()});`,
      'labelled prints': `pts1:\n${table(pointsOf(0))}pts2:\n${table(pointsOf(1))}`,
      'a dictionary with a long tensor cut short': `{'keypoints0': tensor(${python(pointsOf(0))}), 'descriptors': tensor([[1., ..., 2.]]), 'name': 'a.jpg', 'keypoints1': tensor(${python(pointsOf(1))}, device='cuda:0'), 'ok': True}`,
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
