import { checkNestedText, checkValueCount, DEEPEST_NESTING, occurrences } from '../bounds.ts';
import { TRUNCATED_PRINT } from '../foreign.ts';
import { range } from '../grid.ts';
import { quoted, type Source } from '../source.ts';

type Nested = (number | Nested)[];
/** `semicolons` and `lineEnds` are positions among the items. */
type OpenBracket = {
  closer: string;
  /** How many square brackets are open, with this one. */
  squareDepth: number;
  items: Nested;
  semicolons: number[];
  lineEnds: number[];
  /** What stood between its numbers. */
  gaps: { comma?: true; space?: true };
};
type Token = { kind: 'number' | 'word' | 'mark'; text: string; index: number };

const CLOSERS = new Map(['[]', '()', '{}'].map(([opener, closer]) => [opener, closer]));
const TOKEN =
  /([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?f?|[+-]?(?:nan|inf(?:inity)?)\b)|([a-z_][\w.]*)|\.\.\.|\.T\b|\.'|\S|\n/gi;
/** What surrounds the numbers in Python and C++ without changing them. */
const NOISE = [
  /\b(?:dtype|device|requires_grad|grad_fn)=[\w.:'"<>]{1,40}|\bshape=\([\d, ]{1,40}\)|, ?np\.float\d\d(?=\))/g,
  /\b(?:In ?|Out)\[\d{1,6}\]:|(?:cv::)?Mat_<(?:double|float)> ?\(\d{1,6}, ?\d{1,6}\) ?<</g,
  /\(\d{1,6} ?[x×,] ?\d{1,6}\)(?= ?[:=])|\[\d\]\[\d\](?= ?=)/g,
];
const TRANSPOSES = new Set(["'", ".'", '.T']);
const SAMPLE_CHARACTERS = 8192;

/** Whether most digits near the start stand inside brackets. */
export function looksLikeLiteral(text: string): boolean {
  let depth = 0;
  let balance = 0;
  // A line that ends in a word is a title, which may leave a bracket open.
  for (const character of text.slice(0, SAMPLE_CHARACTERS).replace(/^.*\p{L}{4}$/gmu, '')) {
    if ('[({'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (character >= '0' && character <= '9') balance += depth > 0 ? 1 : -1;
  }
  return balance > 0;
}

/** Semicolons always end a row. Line ends do in MATLAB's single brackets, but NumPy wraps long rows. */
function rowsOf({ items, semicolons, lineEnds, closer, squareDepth }: OpenBracket): Nested {
  const byLine = closer === ']' && squareDepth === 1 && items.length !== 9 && typeof items[0] === 'number';
  const ends = semicolons.length > 0 ? semicolons : byLine ? lineEnds : [];
  const starts = [0, ...ends.filter((end, at) => end > (ends[at - 1] ?? 0) && end < items.length)];
  return starts.length > 1 ? starts.map((start, row) => items.slice(start, starts[row + 1])) : items;
}

function transposedList(list: Nested): Nested | null {
  if (list.every((item) => typeof item === 'number')) return list;
  const rows = list.filter((item) => Array.isArray(item));
  const isRegular = rows.length === list.length && rows.every((row) => row.length === rows[0].length);
  return isRegular ? range(rows[0].length).map((column) => rows.map((row) => row[column])) : null;
}

class LiteralParser {
  /** For each name, its lines, and on each line the lists that it holds. */
  readonly named = new Map<string, Nested[][]>();
  readonly open: OpenBracket[] = [];
  readonly #source: Source;
  readonly #code: string;
  #name = '';
  #lastWord = '';
  #listsOnLine: Nested[] = [];
  #previous: Token = { kind: 'mark', text: '\n', index: 0 };

  constructor(source: Source, code: string) {
    this.#source = source;
    this.#code = code;
  }

  take(token: Token): void {
    const bracket = this.open.at(-1);
    const closer = CLOSERS.get(token.text);
    if (bracket && token.kind === 'number') this.#addNumber(token, bracket);
    else if (closer) this.#openBracket(token, closer, bracket);
    else if (')]}'.includes(token.text)) this.#closeBracket(token);
    else if (TRANSPOSES.has(token.text) && ')]'.includes(this.#previous.text))
      this.#transpose(token, bracket);
    else if (bracket) this.#takeInside(token, bracket);
    else this.#takeOutside(token);
    this.#previous = token;
  }

  #fault({ text, index }: Token, cause: string): Error {
    const line = occurrences(this.#code.slice(0, index), '\n') + 1;
    return this.#source.error(`line ${line} has ${quoted(text)} ${cause}`);
  }

  #addNumber(token: Token, { gaps, items }: OpenBracket): void {
    const { kind, text, index } = this.#previous;
    if (kind === 'number' && token.index === index + text.length)
      throw this.#fault(token, 'joined to the number before it');
    if (kind === 'number') gaps.space = true;
    if (text === ',') gaps.comma = true;
    items.push(Number.parseFloat(token.text));
  }

  #openBracket(token: Token, closer: string, parent?: OpenBracket): void {
    if (this.open.length >= DEEPEST_NESTING) throw this.#fault(token, 'nested too deeply');
    if (!parent && this.#previous.kind === 'number')
      throw this.#fault(token, 'after a number outside the brackets');
    const squareDepth = (parent?.squareDepth ?? 0) + (closer === ']' ? 1 : 0);
    this.open.push({ closer, squareDepth, items: [], semicolons: [], lineEnds: [], gaps: {} });
  }

  #closeBracket(token: Token): void {
    const bracket = this.open.pop();
    if (bracket?.closer !== token.text) throw this.#fault(token, 'without its opening bracket');
    if (bracket.gaps.comma && bracket.gaps.space) {
      throw this.#fault(token, 'after numbers parted by both commas and spaces; use decimal points');
    }
    const list = rowsOf(bracket);
    // A call such as np.array([…]) or np.float32(1.5) is its argument.
    const value = bracket.closer === ')' && list.length === 1 ? list[0] : list;
    const parent = this.open.at(-1);
    if (parent) parent.items.push(value);
    else if (Array.isArray(value) && (value.length > 1 || Array.isArray(value[0]))) {
      const lines = this.named.get(this.#name) ?? [];
      if (this.#listsOnLine.push(value) === 1) lines.push(this.#listsOnLine);
      this.named.set(this.#name, lines);
    }
  }

  #transpose(token: Token, bracket?: OpenBracket): void {
    const siblings = bracket?.items ?? this.#listsOnLine;
    const last = siblings.pop();
    const flipped = Array.isArray(last) && transposedList(last);
    if (!flipped) throw this.#fault(token, 'after rows of unequal length');
    siblings.push(flipped);
  }

  #takeInside(token: Token, bracket: OpenBracket): void {
    const { kind, text, index } = token;
    const previous = this.#previous.text;
    if (text === '...' || text === '…') {
      const endsLine = /^ *\n/.test(this.#code.slice(index + 3, index + 43));
      const isContinuation = bracket.squareDepth === 1 && previous !== '\n' && endsLine;
      if (!isContinuation) throw this.#source.error(TRUNCATED_PRINT);
    } else if (text === ';') bracket.semicolons.push(bracket.items.length);
    else if (text === '\n') {
      if (previous !== ',' && previous !== '...') bracket.lineEnds.push(bracket.items.length);
    } else if (text !== ',' && !(kind === 'word' && this.#code[index + text.length] === '(')) {
      throw this.#fault(token, 'where a number should be');
    }
  }

  #takeOutside(token: Token): void {
    const { kind, text, index } = token;
    const followsWord = this.#previous.kind === 'word';
    if (text === '\n') this.#listsOnLine = [];
    else if (text === '...' || text === '…') {
      if (this.named.size > 0) throw this.#source.error(TRUNCATED_PRINT);
    } else if (kind === 'word') {
      if (!followsWord || !/^fundamental/i.test(this.#lastWord)) this.#lastWord = text;
    } else if ((text === '=' || text === ':') && followsWord && this.#code[index + 1] !== ':') {
      if (this.named.has(this.#lastWord))
        throw this.#fault(token, `giving ${quoted(this.#lastWord)} a second value`);
      [this.#name, this.#listsOnLine] = [this.#lastWord, []];
    } else if (text === '*' || text === '/' || (kind === 'number' && this.#listsOnLine.length > 0)) {
      throw this.#fault(token, 'outside the brackets');
    }
  }
}

/**
 * Arrays as NumPy, PyTorch, MATLAB, OpenCV and C++ print or write them, by the name that each is given.
 * Lists that follow each other without a new name are the rows of one array.
 */
export function parseLiterals(source: Source, text: string): Record<string, Nested> {
  checkNestedText(source.name, text);
  const code = NOISE.reduce((rest, noise) => rest.replace(noise, ' '), text);
  const parser = new LiteralParser(source, code);
  let count = 0;
  for (const match of code.matchAll(TOKEN)) {
    checkValueCount(source.name, ++count);
    parser.take({
      kind: match[1] ? 'number' : match[2] ? 'word' : 'mark',
      text: match[0],
      index: match.index,
    });
  }
  const [unclosed] = parser.open;
  if (unclosed) throw source.error(`the text is cut short: a closing "${unclosed.closer}" is missing`);
  const unwrapped = (lists: Nested[]): Nested => (lists.length === 1 ? lists[0] : lists);
  return Object.fromEntries(
    [...parser.named].map(([name, lines]) => [name, unwrapped(lines.map(unwrapped))]),
  );
}
