import { InputError, messageOf } from '../../../errors.ts';
import { isRecord } from '../../../types.ts';
import { checkNestedText } from '../../bounds.ts';
import { showMatches, type Parsed } from '../tables/content.ts';
import { looksLikeCode, parseCode } from './code.ts';
import { pairFromJson } from '../pair-file.ts';
import { quoted, type Source } from '../source.ts';
import { contentLines } from './text-lines.ts';
import { readTextTable } from './text-table.ts';
import { arraysIn } from './tree.ts';
import { parseOpenCvXml } from './xml.ts';
import { parseYaml } from './yaml.ts';

/** A file's text, the same without the space around it, and its start. */
export type Text = { whole: string; body: string; head: string };

/** "F = " before the first row. */
const ASSIGNMENT = /^ {0,40}F\w{0,20} ?=(?= {0,40}[-+.\d])/;
const YAML_MARK = /^%YAML|!!opencv-|^ {0,40}data: {1,9}\[|^ {0,40}- {1,9}(?:[[{]|- |\w{1,40}: )/m;
/** As in tensor([…]) or Point2f(1, 2). */
const CALL = /[\w>][({]\s?[-+.\d[(]/;
const OBJECT_START = /^(?:\[\s{0,99}){0,2}\{\s{0,99}["'“a-z_}/]/i;

function readTree(source: Source, format: string, tree: unknown): Parsed {
  source.preview.format = format;
  if (!isRecord(tree)) return { arrays: arraysIn(source, tree) };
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
  if (!isPairFile) return { arrays: arraysIn(source, tree) };
  const { name: _name, source: _source, ...data } = pairFromJson(source.name, tree);
  source.preview.format = 'pair file';
  showMatches(source, data.matches);
  return { content: data };
}

/** JSON.parse keeps only the last value of a name, and appending to a file can repeat one. */
function noteRepeatedKey(source: Source, json: string): void {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of json.matchAll(/"([^"\\]*(?:\\.[^"\\]*){0,999})"(\s{0,99}:)?|[{}]/g)) {
    const keys = open.at(-1);
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon && keys?.has(key))
      return source.skip(`an earlier value of ${quoted(key)}, which is there twice`);
    else if (colon) keys?.add(key);
  }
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

export const readOpenCvXml = (source: Source, { head, body }: Text) =>
  /^<[?!a-z]/i.test(head) && readTree(source, 'OpenCV XML', parseOpenCvXml(source, body));

export function readJson(source: Source, { head, body }: Text): Parsed | false {
  const uncommented = head.replace(/^\/\/.*\n/gm, '');
  if (!/^[[{]/.test(uncommented)) return false;
  checkNestedText(source.name, body);
  const json = attempt(() => JSON.parse(body));
  if ('tree' in json) {
    noteRepeatedKey(source, body);
    return readTree(source, 'JSON', json.tree);
  }
  const isObject = OBJECT_START.test(uncommented) && !CALL.test(uncommented);
  return isObject && readTree(source, 'JSON', parseLooseJson(source, body, json.error));
}

/** YAML without a mark is the only kind that is known by its file name. */
export const readYaml = (source: Source, { head, whole }: Text) =>
  (YAML_MARK.test(head) || /\.ya?ml$/i.test(source.name)) &&
  readTree(source, head.includes('opencv-') ? 'OpenCV YAML' : 'YAML', parseYaml(source, whole));

export function readCodeOrTable(source: Source, { whole }: Text): Parsed {
  const { lines, comments } = contentLines(source, whole);
  const code = lines.join('\n');
  if (looksLikeCode(code)) return readTree(source, 'printed or pasted arrays', parseCode(source, code));
  source.preview.format = 'text table';
  const rows = lines.map((line) => line.replace(ASSIGNMENT, ''));
  return { table: readTextTable(source, rows, comments) };
}
