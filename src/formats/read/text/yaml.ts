import { isScalar, parseAllDocuments, visit, type Document } from 'yaml';
import { messageOf } from '../../../errors.ts';
import { MIN_MATCHES } from '../../../limits.ts';
import { checkNestedText, occurrences } from '../../bounds.ts';
import { BASE64_MARK } from './base64.ts';
import { mergeDocuments } from './documents.ts';
import { parseNumber } from './numbers.ts';
import { quoted, type Source } from '../source.ts';

/** The YAML parser can take a second over this much. Lists of numbers in brackets do not count. */
const MAX_STRUCTURE_LENGTH = 100_000;
const LIST_MARK = '\ue000';
const MIN_LIST_CHARACTERS = 200;
const MAX_KEPT_LINES = 1000;

function numbersIn(list: string): number[] | null {
  const values = list.split(',').map((cell) => parseNumber(cell.trim()));
  return values.includes(NaN) ? null : values;
}

/**
 * Replaces the bulk of the numbers by marks with their positions in `lists`, keeping the line count:
 * Base64 blocks, runs of items such as OpenCV's keypoints, and long lists in brackets.
 */
function withoutLongLists(text: string, lists: unknown[]): string {
  const mark = (value: unknown, replaced: string): string =>
    `${LIST_MARK}${lists.push(value) - 1}${'\n'.repeat(Math.min(occurrences(replaced, '\n'), MAX_KEPT_LINES))}`;
  const runs: { start: number; end: number; indent: string; rows: number[][] }[] = [];
  for (const { 0: item, 1: indent, 2: list, index } of text.matchAll(
    /^( {0,40})- \[([^[\]]{1,2000})\] ?\n/gm,
  )) {
    const row = numbersIn(list);
    if (!row) continue;
    const last = runs.at(-1);
    if (last?.end !== index || last.indent !== indent)
      runs.push({ start: index, end: index, indent, rows: [] });
    runs[runs.length - 1].rows.push(row);
    runs[runs.length - 1].end += item.length;
  }
  let rest = 0;
  const pieces = runs
    .filter(({ rows }) => rows.length >= MIN_MATCHES)
    .map(({ start, end, indent, rows }) => {
      const before = text.slice(rest, start);
      rest = end;
      return `${before}${indent} ${mark(rows, text.slice(start, end))}`;
    });
  return [...pieces, text.slice(rest)]
    .join('')
    .replace(/!!binary \|(\n[ \t\nA-Za-z0-9+/=]*(?:\n|$))/g, (block, code: string) =>
      mark(BASE64_MARK + code, block),
    )
    .replace(/\[[^[\]]*\]/g, (list) => {
      const values = list.length >= MIN_LIST_CHARACTERS && numbersIn(list.slice(1, -1));
      return values ? mark(values, list) : list;
    });
}

/** The parser's own check for repeated keys takes quadratic time. */
function checkKeys(document: Document): void {
  visit(document, {
    Map(_, { items }) {
      const keys = new Set<string>();
      for (const key of items.map((item) => (isScalar(item.key) ? String(item.key.value) : ''))) {
        if (keys.has(key)) throw new Error(`the key ${quoted(key)} is there twice`);
        keys.add(key);
      }
    },
  });
}

/** YAML, with what OpenCV adds to it: a directive of its own, tags, `\'`, and no space after a key in braces. */
export function parseYaml(source: Source, text: string): unknown {
  checkNestedText(source.name, text);
  const lists: unknown[] = [];
  const structure = withoutLongLists(text, lists);
  if (structure.length > MAX_STRUCTURE_LENGTH) {
    throw source.error(
      'more than 100 kB of YAML besides its long lists of numbers; save the data as CSV or .npy',
    );
  }
  const standard = structure
    .replace(/^ {0,40}%YAML.*/gm, '')
    .replace(/!!opencv-[a-z-]+/g, '')
    .replace(/"(?:[^"\\\n]|\\.){0,4096}"/g, (string) =>
      string.replace(/\\./g, (escape) => (escape === "\\'" ? "'" : escape)),
    )
    .replace(/^ {0,40}\t[ \t]*/gm, (indent) => indent.replaceAll('\t', '    '))
    .replace(/([{,] {1,40}\w{1,40}):(?=[-\d."])/g, '$1: ');
  const reviver = (_: unknown, value: unknown) =>
    typeof value === 'string' && value[0] === LIST_MARK ? lists[+value.slice(1)] : value;
  try {
    const documents = parseAllDocuments(standard, {
      uniqueKeys: false,
      logLevel: 'silent',
      prettyErrors: false,
    });
    const trees = documents.map((document): unknown => {
      const [error] = document.errors;
      if (error)
        throw new Error(`line ${occurrences(standard.slice(0, error.pos[0]), '\n') + 1}: ${error.message}`);
      checkKeys(document);
      return document.toJS({ reviver });
    });
    return mergeDocuments(trees.filter((tree) => tree !== null));
  } catch (error) {
    throw source.error(`not valid YAML (${messageOf(error).slice(0, 200)})`);
  }
}
