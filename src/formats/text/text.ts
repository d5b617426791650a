import { InputError, messageOf } from '../../errors.ts';
import { isRecord } from '../../types.ts';
import { showMatches } from '../arrays/array-matches.ts';
import { readArrays } from '../arrays/arrays.ts';
import { checkNestedText } from '../bounds.ts';
import { readGrid, type Content } from '../content.ts';
import { foreignText } from '../foreign.ts';
import { looksLikeLiteral, parseLiterals } from './literal.ts';
import { plainCharacters } from './numbers.ts';
import { pairFromJson } from '../pair-file.ts';
import type { Source } from '../source.ts';
import { contentLines } from './text-lines.ts';
import { readTextTable } from './text-table.ts';
import { arraysIn } from './tree.ts';
import { parseOpenCvXml } from './xml.ts';
import { parseYaml } from './yaml.ts';

const HEAD_CHARACTERS = 8192;
const MARKDOWN_FENCE = /^```\w{0,20}$/gm;
/** "F = " or Eigen's "F << " before the first row. */
const ASSIGNMENT = /^ {0,40}F\w{0,20} ?(?:=|<<)(?= {0,40}[-+.\d])/;
const YAML_MARK = /^%YAML|!!opencv-|^ {0,40}data: {1,9}\[|^ {0,40}- {1,9}(?:[[{]|- |\w{1,40}: )/m;
const OBJECT_START = /^(?:\[\s{0,99}){0,2}\{\s{0,99}["'“a-z_}/]/i;

function readTree(source: Source, format: string, tree: unknown): Content {
  source.preview.format = format;
  if (!isRecord(tree)) return readArrays(source, arraysIn(source, tree));
  if (typeof tree.format === 'string' && tree.format.startsWith('focal-lab')) {
    throw source.error(
      tree.format.includes('session')
        ? 'a saved session; open it on its own in the Your data view of the app'
        : 'exported results, not data; give the matches or F that they came from',
    );
  }
  const isPairFile =
    Array.isArray(tree.images) &&
    isRecord(tree.images[0]) &&
    'width' in tree.images[0] &&
    'matches' in tree &&
    !('F' in tree);
  if (!isPairFile) return readArrays(source, arraysIn(source, tree));
  const { name: _name, source: _source, ...data } = pairFromJson(source.name, tree);
  source.preview.format = 'pair file';
  showMatches(source, data.matches);
  return data;
}

function attempt(parse: () => unknown): { tree: unknown } | { error: unknown } {
  try {
    return { tree: parse() };
  } catch (error) {
    return { error };
  }
}

/** An object that is not strict JSON: one on each line, or with Python's quotes, comments or trailing commas. */
function parseLooseJson(source: Source, text: string, strictError: unknown): unknown {
  const byLine = attempt(() =>
    JSON.parse(
      `[${text
        .split('\n')
        .filter((line) => line.trim())
        .join()}]`,
    ),
  );
  if ('tree' in byLine) return byLine.tree;
  const loose = attempt(() =>
    parseYaml(source, text.replace(/^[ \t]{0,99}\/\/.*/gm, '').replace(/[“”]/g, '"')),
  );
  if ('tree' in loose) return loose.tree;
  throw new InputError(source.name, `not valid JSON (${messageOf(strictError)})`);
}

/** Tells the kinds of text apart by what they hold; only YAML without a mark is known by its file name. */
export function readText(source: Source, decoded: string): Content {
  const text = plainCharacters(decoded).replace(MARKDOWN_FENCE, '');
  const body = text.trim();
  if (!body) throw source.error('the file is empty');
  const foreign = foreignText(body);
  if (foreign) throw source.error(foreign);
  const head = body.slice(0, HEAD_CHARACTERS);

  if (/^<[?!a-z]/i.test(head)) return readTree(source, 'OpenCV XML', parseOpenCvXml(source, body));
  const uncommented = head.replace(/^\/\/.*\n/gm, '');
  if (/^[[{]/.test(uncommented)) {
    checkNestedText(source.name, body);
    const json = attempt(() => JSON.parse(body));
    if ('tree' in json) return readTree(source, 'JSON', json.tree);
    if (OBJECT_START.test(uncommented))
      return readTree(source, 'JSON', parseLooseJson(source, body, json.error));
  }
  if (YAML_MARK.test(head) || /\.ya?ml$/i.test(source.name)) {
    return readTree(source, head.includes('opencv-') ? 'OpenCV YAML' : 'YAML', parseYaml(source, text));
  }
  const { lines, comments, scale } = contentLines(source, text);
  const code = lines.join('\n');
  if (scale === 1 && looksLikeLiteral(code.trimStart())) {
    return readTree(source, 'array in brackets', parseLiterals(source, code));
  }
  source.preview.format = 'text table';
  const rows = lines.map((line) => line.replace(ASSIGNMENT, ''));
  return readGrid(source, readTextTable(source, rows, comments, scale));
}
