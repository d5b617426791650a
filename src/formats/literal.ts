import { checkBracketCount, checkMatchCount, DEEPEST_NESTING, occurrences } from './bounds.ts';
import { TRUNCATED_PRINT } from './foreign.ts';
import { range } from './grid.ts';
import { quoted, type Source } from './source.ts';

type Nested = (number | Nested)[];
/** An open bracket: its items, where semicolons and line ends divide them, and what stood between numbers. */
type Frame = { closer: string; items: Nested; semicolons: number[]; lineEnds: number[]; gaps: Set<string> };

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };
const TOKEN =
  /(\.\.\.|…)|([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?f?|[+-]?(?:nan|inf(?:inity)?)\b)|([a-z_][\w.]*)|\.T\b|\.'|\S|\n/gi;
/** What surrounds the numbers in Python and C++ without changing them. */
const NOISE = [
  /\b(?:dtype|device|requires_grad|grad_fn)=[\w.:'"<>]{1,40}|\bshape=\([\d, ]{1,40}\)|, ?np\.float\d\d(?=\))/g,
  /\b(?:In ?|Out)\[\d{1,6}\]:|<(?:double|float)> ?\(\d{1,6}, ?\d{1,6}\) ?<<|\(\d{1,6} ?[x×,] ?\d{1,6}\)(?= ?[:=])/g,
  /\[\d\]\[\d\](?= ?=)/g,
];
const SAMPLE_CHARACTERS = 8192;
/** Numbers for each match: room for homogeneous coordinates, an index and scores. */
const MOST_NUMBERS_PER_MATCH = 10;

/** Whether most digits near the start stand inside brackets. */
export function looksLikeLiteral(text: string): boolean {
  let depth = 0;
  let balance = 0;
  for (const character of text.slice(0, SAMPLE_CHARACTERS)) {
    if ('[({'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (character >= '0' && character <= '9') balance += depth > 0 ? 1 : -1;
  }
  return balance > 0;
}

/** Semicolons always end a row. Line ends do in MATLAB's single brackets, but NumPy wraps long rows. */
function rowsOf({ items, semicolons, lineEnds, closer }: Frame, isOutermost: boolean): Nested {
  const inside = (ends: number[]): number[] =>
    [...new Set(ends)].filter((end) => end > 0 && end < items.length);
  const byLine = isOutermost && closer === ']' && items.length !== 9 && typeof items[0] === 'number';
  const starts = [0, ...inside(semicolons.length > 0 ? semicolons : byLine ? lineEnds : [])];
  if (starts.length > 1) return starts.map((start, row) => items.slice(start, starts[row + 1]));
  return closer === ')' && items.length === 1 && Array.isArray(items[0]) ? items[0] : items;
}

function transposedList(list: Nested): Nested | null {
  if (list.every((item) => typeof item === 'number')) return list;
  const rows = list.filter((item) => Array.isArray(item));
  const isRegular = rows.length === list.length && rows.every((row) => row.length === rows[0].length);
  return isRegular ? range(rows[0].length).map((column) => rows.map((row) => row[column])) : null;
}

/**
 * Arrays as NumPy, PyTorch, MATLAB, OpenCV and C++ print or write them, by the name that each is given.
 * Lists that follow each other without a new name are the rows of one array.
 */
export function parseLiterals(source: Source, code: string): Record<string, Nested> {
  checkBracketCount(source.name, code);
  const text = NOISE.reduce((rest, noise) => rest.replace(noise, ' '), code);
  const named = new Map<string, Nested[][]>();
  const open: Frame[] = [];
  let [name, word, previous] = ['', '', '\n'];
  let closed: Nested[] = [];
  let [numbers, previousEnd] = [0, 0];

  for (const { 0: token, 1: ellipsis, 2: number, 3: identifier, index } of text.matchAll(TOKEN)) {
    const fault = (cause: string): Error =>
      source.error(`line ${occurrences(text.slice(0, index), '\n') + 1} has ${quoted(token)} ${cause}`);
    const frame = open.at(-1);
    const inSquareBrackets = open.filter(({ closer }) => closer === ']').length;
    if (ellipsis) {
      const continuesLine =
        inSquareBrackets === 1 && previous !== '\n' && /^ *\n/.test(text.slice(index + 3, index + 43));
      if (frame && !continuesLine) throw source.error(TRUNCATED_PRINT);
    } else if (Object.hasOwn(CLOSERS, token)) {
      if (open.length >= DEEPEST_NESTING) throw fault('nested too deeply');
      if (!frame && previous === 'number') throw fault('after a number that is outside the brackets');
      open.push({ closer: CLOSERS[token], items: [], semicolons: [], lineEnds: [], gaps: new Set() });
    } else if (')]}'.includes(token)) {
      if (frame?.closer !== token) throw fault('without its opening bracket');
      if (frame.gaps.size > 1)
        throw fault('after numbers parted by both commas and spaces; use decimal points');
      open.pop();
      const list = rowsOf(frame, inSquareBrackets === 1);
      const parent = open.at(-1);
      // A call such as np.float32(1.5) is its argument.
      if (parent) parent.items.push(token === ')' && list.length === 1 ? list[0] : list);
      else if (list.length > 1 || Array.isArray(list[0])) {
        if (!named.has(name)) named.set(name, []);
        if (closed.length === 0) named.get(name)?.push(closed);
        closed.push(list);
      }
    } else if (/^(?:'|\.'|\.T)$/.test(token) && ')]'.includes(previous)) {
      const siblings = frame?.items ?? closed;
      const last = siblings.pop();
      const flipped = Array.isArray(last) && transposedList(last);
      if (!flipped) throw fault('after rows of unequal length');
      siblings.push(flipped);
    } else if (!frame) {
      if (token === '\n') closed = [];
      else if (identifier) word = previous === 'word' && /^fundamental/i.test(word) ? word : identifier;
      else if ((token === '=' || token === ':') && previous === 'word' && text[index + 1] !== ':' && word) {
        if (named.has(word)) throw fault(`giving ${quoted(word)} a second value`);
        [name, closed] = [word, []];
      } else if ('*/'.includes(token) || (number && closed.length > 0)) throw fault('outside the brackets');
    } else if (number) {
      if (previous === 'number' && index === previousEnd) throw fault('joined to the number before it');
      if (previous === 'number' || previous === ',') frame.gaps.add(previous);
      frame.items.push(Number(number.replace(/f$/i, '')));
      checkMatchCount(source.name, ++numbers / MOST_NUMBERS_PER_MATCH);
    } else if (token === ';') frame.semicolons.push(frame.items.length);
    else if (token === '\n') {
      if (previous !== ',' && previous !== '...') frame.lineEnds.push(frame.items.length);
    } else if (
      token !== ',' &&
      !(identifier && text[index + token.length] === '(') &&
      !isTypeName(token, frame)
    ) {
      throw fault('where a number should be');
    }
    previous = number ? 'number' : identifier ? 'word' : token;
    previousEnd = index + token.length;
  }
  if (open.length > 0) throw source.error(`the text is cut short: a closing "${open[0].closer}" is missing`);
  const unwrapped = (lists: Nested[]): Nested => (lists.length === 1 ? lists[0] : lists);
  return Object.fromEntries([...named].map(([key, lines]) => [key, unwrapped(lines.map(unwrapped))]));
}

/** Before the first number of (cv::Mat_<double>(3, 3) << …). */
function isTypeName(token: string, { closer, items }: Frame): boolean {
  return closer === ')' && items.length === 0 && /^(?:cv|:|Mat_)$/.test(token);
}
