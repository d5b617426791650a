import { MAX_NESTING } from '../../bounds.ts';
import { TRUNCATED_PRINT } from '../foreign.ts';
import { range } from '../tables/grid.ts';
import type { Source } from '../source.ts';
import type { Token, Tokens } from './tokens.ts';

export type Literal = number | string | null | Literal[] | { [key: string]: Literal };

const CLOSERS = new Map(['[]', '()', '{}'].map(([opener, closer]) => [opener, closer]));
const CONSTANTS = new Map(Object.entries({ true: 1, false: 0, none: null, null: null }));
/** Stands for a list that was printed with "..." in place of some of its numbers. */
const CUT_SHORT = '\ue000';

export const opensBracket = ({ kind, text }: Token): boolean => kind === 'mark' && CLOSERS.has(text);

/** The items in rows that end at the given positions. */
export function inRows(items: Literal[], ends: readonly number[]): Literal[] {
  const starts = [0, ...ends.filter((end, at) => end > (ends[at - 1] ?? 0) && end < items.length)];
  return starts.length > 1 ? starts.map((start, row) => items.slice(start, starts[row + 1])) : items;
}

export function takeNumber(tokens: Tokens): number {
  const token = tokens.take();
  if (tokens.next.kind === 'number' && tokens.adjoins)
    throw tokens.fault(tokens.next, 'joined to the number before it');
  return Number.parseFloat(token.text);
}

function transposed(tokens: Tokens, list: Literal): Literal {
  const mark = tokens.take();
  if (!Array.isArray(list) || list.every((item) => typeof item === 'number')) return list;
  const rows = list.filter((item) => Array.isArray(item));
  if (rows.length < list.length || rows.some((row) => row.length !== rows[0].length))
    throw tokens.fault(mark, 'after rows of unequal length');
  return range(rows[0].length).map((column) => rows.map((row) => row[column]));
}

/** From an opening bracket to its closing one: a list, a dictionary, or the arguments of a call. */
function takeBracket(source: Source, tokens: Tokens, outer: string): Literal {
  const opener = tokens.take();
  if (outer.length >= MAX_NESTING) throw tokens.fault(opener, 'nested too deeply');
  const closer = CLOSERS.get(opener.text) ?? '';
  const isOutermostSquare = closer === ']' && !outer.includes('[');
  const [items, semicolons, lineEnds]: [Literal[], number[], number[]] = [[], [], []];
  const fields = new Map<string, Literal>();
  const gaps = new Set<string>();
  let key: string | undefined;
  let isCutShort = false;
  function add(value: Literal): void {
    if (key === undefined) items.push(value);
    else if (value === CUT_SHORT) source.skip(`${key}, whose print is cut short by "..."`);
    else fields.set(key, value);
    isCutShort ||= key === undefined && value === CUT_SHORT;
    key = undefined;
  }

  while (!tokens.sees(closer)) {
    const { previous, next } = tokens;
    if (next.kind === 'end') throw source.error(`the text is cut short: a closing "${closer}" is missing`);
    if (next.kind === 'number') {
      if (previous.kind === 'number' || previous.text === ',') gaps.add(previous.kind);
      add(takeNumber(tokens));
    } else if (opensBracket(next)) add(takeLiteral(source, tokens, outer + opener.text));
    else if (next.kind === 'mark') {
      const endsLine = /^\.\.\. *\n/.test(next.text === '...' ? tokens.ahead : '');
      const { text } = tokens.take();
      if (text === '...' || text === '…')
        isCutShort ||= !(isOutermostSquare && endsLine && previous.text !== '\n');
      else if (text === ';') semicolons.push(items.length);
      else if (text === '\n') {
        if (previous.text !== ',' && previous.text !== '...') lineEnds.push(items.length);
      } else if (text !== ',') {
        throw tokens.fault(
          next,
          ')]}'.includes(text) ? 'without its opening bracket' : 'where a number should be',
        );
      }
    } else {
      const text = next.kind === 'string' ? tokens.take().text.slice(1, -1) : tokens.take().text;
      const constant = CONSTANTS.get(text.toLowerCase());
      if (tokens.sees(':', '=')) key = tokens.take() && text;
      else if (next.kind === 'string') add(text);
      else if (constant !== undefined) add(constant);
      else if (!tokens.sees('(', '{')) throw tokens.fault(next, 'where a number should be');
    }
  }
  const end = tokens.take();
  if (gaps.size > 1)
    throw tokens.fault(end, 'after numbers parted by both commas and spaces; use decimal points');
  if (isCutShort) return CUT_SHORT;
  if (items.length === 0 && (fields.size > 0 || closer === '}')) return Object.fromEntries(fields);
  // Semicolons always end a row. Line ends do in MATLAB's single brackets, but NumPy wraps long rows.
  const byLine = isOutermostSquare && outer === '' && items.length !== 9 && typeof items[0] === 'number';
  const list = inRows(items, semicolons.length > 0 ? semicolons : byLine ? lineEnds : []);
  // A call such as np.array([…]) or np.float32(1.5) is its argument.
  return closer === ')' && list.length === 1 ? list[0] : list;
}

/** The value of the bracket that comes next. `outer` holds the brackets that are open around it. */
export function takeLiteral(source: Source, tokens: Tokens, outer = ''): Literal {
  let value = takeBracket(source, tokens, outer);
  while (tokens.sees("'", ".'", '.T')) value = transposed(tokens, value);
  if (value === CUT_SHORT && !outer) throw source.error(TRUNCATED_PRINT);
  return value;
}
