import { expect, test } from 'vitest';
import { openProject } from './projects/open-project.ts';
import { readInput } from './read.ts';
import { inMemory } from './stored-file.ts';

const fileOf = (text) => ({ name: 'data.txt', bytes: new TextEncoder().encode(text) });

// 5,070,000 values, between fewer than 5,000,000 separators.
const table = (separator, before = '', after = '') =>
  `${before}${Array(26).fill(1).join(separator)}${after}\n`.repeat(195_000);

test.each([
  ['commas', table(',')],
  ['tabs', table('\t')],
  ['a list on each line', table(',', '[', ']')],
  ['YAML', `matches:\n${table(',', '- [', ']')}`],
])('the limit counts values, not separators: %s', (_, text) => {
  expect(() => readInput([fileOf(text)], null)).toThrow('more than 5,000,000 values');
});

test.each([
  (json) => `\`\`\`json\n${json.replace(/}$/, ',}')}\n\`\`\`\n`,
  (json) => `// exported by hand\n${json}`,
  (json) => `# "views" of a wall\r\n${json}`,
  (json) => `/* two\nlines */ ${json.replace('"pairs"', '// the pairs\n"pairs"')} // end`,
])('a set file is read past its comments, and its names keep their slashes', (commented) => {
  const views = ['a//b#1.jpg', 'c/*.jpg', 'd.jpg'].map((name) => ({ width: 640, height: 480, name }));
  const json = JSON.stringify({ views, pairs: [{ views: [0, 2], matches: [[1, 2, 3, 4]] }] });
  const project = openProject([inMemory(fileOf(commented(json)))]);
  expect(project.views).toEqual(views);
  expect(project.matches(0, 2)).toEqual([[1, 2, 3, 4]]);
});
