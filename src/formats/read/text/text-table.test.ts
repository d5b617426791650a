import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { columnsOf, dataOf, F, MATCHES, read, table } from '../../../../test/samples.ts';

const CSV = `x1,y1,x2,y2\n${table(MATCHES, ',')}`;
const rows = (map, separator = ' ') => table(MATCHES.map(map), separator);
const withCommas = (text) => text.replaceAll('.', ',');
const swapped = ([x1, y1, x2, y2]) => [x1, x2, y1, y2];
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('matches in a text table', () => {
  it.each(
    Object.entries({
      spaces: table(MATCHES),
      tabs: table(MATCHES, '\t'),
      'a comma and a space': table(MATCHES, ', '),
      'padded exponents and CRLF': rows(
        (row) => ['', ...row.map((v) => v.toExponential(7).replace('+', '+00'))],
        '  ',
      ).replaceAll('\n', '\r\n'),
      "Fortran's exponents": rows((row) => row.map((v) => v.toExponential(7).replace('e', 'D'))),
      'three decimals throughout': rows((row) => row.map((v) => v.toFixed(3))),
      'old Mac line ends': CSV.replaceAll('\n', '\r'),
      'a BOM': `\ufeff${CSV}`,
      'UTF-16LE': utf16(`\ufeff${CSV}`),
      'UTF-16BE without a mark': utf16(CSV).swap16(),
      'a title in a code page': Buffer.from(`Château\n${CSV}`, 'latin1'),
      'semicolons and decimal commas': withCommas(CSV.replaceAll(',', ';')),
      'spaces and decimal commas': withCommas(table(MATCHES)),
      'quoted decimal commas': rows((row) => row.map((v) => `"${withCommas(String(v))}"`), ','),
      "Excel's separator line": `sep=;\n${table(MATCHES, ';')}`,
      'empty rows and columns': `,,,,,\n${rows((row) => ['', ...row, ''], ',').replaceAll('\n', '\n,,,,,\n\n')}`,
      'a title and a footer': `Matches of pair 3\n\n${CSV}Total,1,2,3\nExported by hand\n`,
      'a title as wide as the data': `Matches of the library\n${table(MATCHES)}`,
      comments: `% made by hand\n${table(MATCHES).replace('\n', ' # good\n// more\n')}`,
      'a count line': `12\n${table(MATCHES)}`,
      'a count line above the header': `12\n${CSV}`,
      'a count with a word': `Pair 1 2\n12 matches\n${table(MATCHES)}`,
      'a comment that names some of the columns': `# x1 y1 x2 y2\n${rows((row, i) => [...row, i / 13])}`,
      'a line of dimensions': `12 4\n${table(MATCHES)}`,
      'an index column': rows((row, i) => [i + 1, ...row]),
      "pandas' numbered columns": `,0,1,2,3\n${rows((row, i) => [i, ...row], ',')}`,
      "pandas' numbered columns without an index": `0,1,2,3\n${table(MATCHES, ',')}`,
      "R's header without the index": `"x1" "x2" "y1" "y2"\n${rows((row, i) => [`"${2 * i + 1}"`, ...swapped(row)])}`,
      'made-up names': `V1,V2,V3,V4\n${table(MATCHES, ',')}`,
      'a score column': rows((row, i) => [...row, i / 13]),
      'file names beside the numbers': rows((row) => ['photo 1.jpg', ...row], '\t'),
      'homogeneous columns and a label': rows(([a, b, c, d], i) => [a, b, 1, c, d, 1, i % 2]),
      'a named scale': `x1,y1,w1,x2,y2,w2\n${rows(([a, b, c, d]) => [2 * a, 2 * b, 2, 4 * c, 4 * d, 4], ',')}`,
      'a header in a comment': `# x1 x2 y1 y2\n${rows(swapped, ',')}`,
      'a header in a sentence': `# Each row is x1 x2 y1 y2 in pixels\n${rows(swapped)}`,
      'a row of units': `x1,x2,y1,y2\npx,px,px,px\n${rows(swapped, ',')}`,
      'remarks over two lines': `x1,y1,x2,y2,note\n${rows((row, i) => [...row, i === 2 ? '"a,\nb"' : ''], ',')}`,
      'a Markdown table': `| x1 | x2 | y1 | y2 |\n|---|---|---|---|\n${rows((row) => ['', ...swapped(row), ''], ' | ')}`,
      'pairs parted by a space': rows(([a, b, c, d]) => [`${a},${b}`, `${c},${d}`]),
      'a match in each column': table(columnsOf(MATCHES)),
      'named rows': table(columnsOf([['x1', 'x2', 'y1', 'y2'], ...MATCHES.map(swapped)]), ','),
    }),
  )('reads %s', (_, content) => {
    expect(dataOf(content).matches).toEqual(MATCHES);
  });

  it.each([
    'x1,y1,x2,y2',
    'X0,Y0,X1,Y1',
    'u1,v1,u2,v2',
    'x,y,u,v',
    "x,y,x',y'",
    'xa,ya,xb,yb',
    'xL,yL,xR,yR',
    'left_x,left_y,right_x,right_y',
    'srcX,srcY,dstX,dstY',
    'x₁ (px),y₁ (px),x₂ (px),y₂ (px)',
    'Image 1 X,Image 1 Y,Image 2 X,Image 2 Y',
    'col1,row1,col2,row2',
    'x,y,x.1,y.1',
  ])('follows the header %s in any order', (header) => {
    const names = [...header.split(','), 'distance'];
    const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
    const property = fc.property(orders, (order) => {
      const body = [names, ...MATCHES.map((match, i) => [...match, 200 + 7 * i])];
      expect(
        dataOf(
          table(
            body.map((row) => order.map((at) => row[at])),
            ',',
          ),
        ).matches,
      ).toEqual(MATCHES);
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  });

  it('returns what was written, or asks, in any dialect', () => {
    const coordinate = fc.integer({ min: 10_000, max: 6_000_000 }).map((value) => value / 1000);
    const matches = fc.array(fc.tuple(coordinate, coordinate, coordinate, coordinate), {
      minLength: 10,
      maxLength: 20,
    });
    const dialect = fc.constantFrom(
      [',', 'en-US'],
      [';', 'de-DE'],
      ['\t', 'fr-FR'],
      [';', 'de-CH'],
      [' ', 'de-DE'],
      ['\t', 'en-US'],
    );
    const property = fc.property(
      matches,
      dialect,
      fc.boolean(),
      fc.boolean(),
      (written, [separator, locale], useGrouping, named) => {
        const formatter = new Intl.NumberFormat(locale, { useGrouping });
        const format = (value) => formatter.format(value);
        const cell = (value) => (format(value).includes(separator) ? `"${format(value)}"` : format(value));
        const text = table(
          [...(named ? [['x1', 'y1', 'x2', 'y2']] : []), ...written.map((row) => row.map(cell))],
          separator,
        );
        const reading = read(text);
        if (reading.status === 'read') expect(reading.data.matches).toEqual(written);
        else expect(reading.question.id).toMatch(named ? /decimal/ : /decimal|columns/);
      },
    );
    fc.assert(property, { seed: 2, numRuns: 150 });
  });

  it('previews how it read the file', () => {
    const text = `My pair\nid;y1;x1;x2;y2;<b>score\n${withCommas(rows(([a, b, c, d], i) => [i, b, a, c, d, 0.5], ';'))}`;
    const [preview] = read(text).previews;
    expect(preview).toMatchObject({
      format: 'text table',
      encoding: 'UTF-8',
      separator: 'semicolons',
      content: '12 matches',
    });
    expect(preview.columns.map(({ role }) => role)).toEqual(['index', 'y1', 'x1', 'x2', 'y2', 'ignored']);
    expect(preview.columns[5].header).toBe('<b>score');
    expect(preview.rows[0]).toEqual(['0', '20,25', '100,5', '90,75', '31,5', '0,5']);
    expect(preview.skipped).toEqual(['line 1: "My pair"']);
  });
});

describe('an ambiguous table', () => {
  const whole = MATCHES.map((row, i) => [1000 + 17 * i, ...row.slice(1).map(Math.round)]);
  it.each([
    ['a mark that may be for thousands', table(whole, ';').replace(/^1/gm, '1,'), 'decimal', 'point', whole],
    [
      'a fifth column like the others',
      rows((row, i) => [300 - 7 * i, ...row]),
      'columns',
      '2,3,4,5',
      MATCHES,
    ],
    ['names that say nothing', `p,q,r,s\n${rows(swapped, ',')}`, 'columns', '1,3,2,4', MATCHES],
    [
      'images of unknown order',
      `x_day,y_day,x_night,y_night\n${table(MATCHES, ',')}`,
      'columns',
      '1,2,3,4',
      MATCHES,
    ],
    [
      'a depth or a scale',
      `x1 y1 z1 x2 y2 z2\n${rows(([a, b, c, d]) => [a, b, 30, c, d, 40])}`,
      'columns',
      '1,2,4,5',
      MATCHES,
    ],
    [
      'a nearly square table',
      table(columnsOf(MATCHES.slice(0, 8))),
      'layout',
      'columns',
      MATCHES.slice(0, 8),
    ],
  ])('asks about %s', (_, text, id, value, expected) => {
    const { question } = read(text);
    expect(question.id).toBe(id);
    expect(question.options.map((option) => option.value)).toContain(value);
    expect(dataOf(text, { [id]: value }).matches).toEqual(expected);
  });

  it('refuses an answer that does not fit', () => {
    expect(() => read(CSV, { columns: '1,2,3,9' })).toThrow(/each from 1 to 4/);
    expect(() => read(CSV, { decimal: 'dot' })).toThrow(/point or comma/);
  });
});

describe('a damaged table', () => {
  it.each([
    [CSV.replace('137.5', 'abc'), /line 3, column 1 holds "abc"/],
    [CSV.replace('20.25', 'NaN'), /line 2, column 2 holds "NaN"/],
    [table(MATCHES).replace('100.5', '1OO.5'), /line 1, column 1 holds "1OO.5"/],
    [table(MATCHES, '\t').replace('20.25', '#DIV/0!'), /line 1, column 2 holds "#DIV/],
    [table(MATCHES, '\t').replace('20.25', 'about 20'), /line 1, column 2 holds "about 20"/],
    [CSV.replace('137.5', '1e999'), /line 3, column 1/],
    [CSV.replace('137.5', '0x10'), /line 3, column 1/],
    [CSV.replace('137.5', ''), /line 3, column 1 is empty/],
    [`${CSV}nan,nan,nan,nan\n`, /line 14, column 1/],
    [`nan nan nan nan\n${table(MATCHES)}`, /line 1, column 1/],
    [table(MATCHES).replace('100.5 ', ''), /line 1 has 3 columns where the others have 4/],
    [`${CSV}12.5,3`, /line 14 has 2 columns/],
    [CSV + CSV, /line 14, column 1 holds "x1"/],
    [CSV.replace('137.5', '"137.5'), /line 3 opens a quote/],
    [withCommas(CSV), /do not line up with the 8 columns/],
    [`20\n${table(MATCHES)}`, /count of 20, but 12 rows/],
    [table(MATCHES.slice(0, 5)), /only 5 matches/],
    [table(MATCHES).replace('\n', '\n...\n'), /cut short by "..."/],
    [`x1,y1,w1,x2,y2,w2\n${rows(([a, b, c, d]) => [a, b, 0, c, d, 1], ',')}`, /line 2, column 3 .* infinity/],
    ['x1,y1,x2,y2\n', /no rows of numbers/],
    [' \n', /empty/],
  ])('names the cause, %#', (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});

describe('F in a text table', () => {
  it.each(
    Object.entries({
      'three rows': table(F),
      'one row': table([F.flat()], ','),
      'one column': table(F.flat().map((entry) => [entry])),
      'a label': `F =\n\n${table(F, '    ')}`,
      'decimal commas': withCommas(table(F, ';')),
      'typeset minus signs': table(F).replaceAll('-', '−'),
      "pandas' labels": `,0,1,2\n${table(
        F.map((row, i) => [i, ...row]),
        ',',
      )}`,
      'an assignment': `F = ${table(F)}`,
      'entries named by column': `f11,f21,f31,f12,f22,f32,f13,f23,f33\n${columnsOf(F).join()}`,
      'its dimensions': `3 3\n${table(F)}`,
    }),
  )('reads %s', (_, text) => {
    expect(dataOf(text).candidates).toEqual([{ label: 'F', F }]);
  });

  it("applies MATLAB's common scale factor", () => {
    const { matches } = dataOf(
      `ans =\n\n   1.0e+03 *\n\n${rows((row) => row.map((v) => (v / 1000).toFixed(5)), '    ')}`,
    );
    matches.flat().forEach((value, at) => expect(value).toBeCloseTo(MATCHES.flat()[at], 9));
  });

  it('offers three stacked solutions', () => {
    const solutions = [1, 2, 4].map((factor) => F.map((row) => row.map((entry) => entry * factor)));
    const pages = solutions.map((solution, i) => `F(:,:,${i + 1}) =\n${table(solution)}`).join('\n');
    for (const text of [table(solutions.flat()), table(solutions.map((s) => s.flat())), pages]) {
      expect(dataOf(text).candidates.map((candidate) => candidate.F)).toEqual(solutions);
    }
  });
});
