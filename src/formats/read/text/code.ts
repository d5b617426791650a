import { isRecord } from '../../../types.ts';
import { checkArrayCount, checkNestedText } from '../../bounds.ts';
import { TRUNCATED_PRINT } from '../foreign.ts';
import { range } from '../tables/grid.ts';
import { quoted, type Source } from '../source.ts';
import { inRows, opensBracket, takeLiteral, takeNumber, type Literal } from './literal.ts';
import { NUMBER, Tokens } from './tokens.ts';

/** What surrounds the numbers in Python and C++ without changing them. */
const NOISE = [
  /\b(?:dtype|device|requires_grad|grad_fn)=[\w.:'"<>]{1,40}|\bshape=\([\d, ]{1,40}\)|, ?np\.float\d\d(?=\))/g,
  /\b(?:In ?|Out)\[\d{1,6}\]:|\/\*[^\n]{0,400}?\*\/|\.finished\(\)/g,
  /\(\d{1,6} ?[x×,] ?\d{1,6}\)(?= ?:)|\(\d{1,6} ?[x×] ?\d{1,6}\)|(?=\[)(?<=\w \w{1,40})(?:\[\w{0,20}\]){1,2}(?= ?=)/g,
  // The size in the declaration of a matrix whose numbers follow after << or one by one.
  /(?:cv::)?Mat_<\w{1,9}> ?\(\d{1,6}, ?\d{1,6}\) ?<<|(?:Eigen::)?Matrix\w{2,3}\((?:\d{1,6}, ?\d{1,6})?\) ?<</g,
  /(?:\(\d{1,6}, ?\d{1,6}, ?CV_\w{1,9}\)|zeros\(\(?\d{1,6}, ?\d{1,6}\)?\))/g,
];
/** The declarations that give a matrix its number of columns: Eigen's two, and OpenCV's. */
const DECLARATIONS = [
  /\b(?:Mat|Array)\w{1,9}(?:<\w{1,9}>)? (?<name>\w{1,40})\(\d{1,6}, ?(?<width>\d{1,6})\)/g,
  /\bMatrix<\w{1,9}, ?\d{1,6}, ?(?<width>\d{1,6})> (?<name>\w{1,40})/g,
  /\b(?<name>\w{1,40})(?= ?= ?\((?:cv::)?Mat_<\w{1,9}> ?\(\d{1,6}, ?(?<width>\d{1,6})\))/g,
];
const APPEND = /(?:\.|->)(?:push_back|emplace_back|append|add|push)$/;
const MEMBER = /\.(?:row|at<.*>)$/;
/** As in F(0, 1) =, pts[3] =, pts.row(3) << and pts(3, :) =. */
const SUBSCRIPT = /^(?:[[(] ?(\d{1,6})(?:(?:, ?|\]\[)(\d{1,6})|, ?:)? ?[\])]) ?(?:=|<<)/;
const ROW = String.raw`(?:(?:${NUMBER})[ ,\t]{1,20})`;
const STARTS_BLOCK = new RegExp(String.raw`^${ROW}*(?:${NUMBER})?[ \t]*(?:[;\n]|$)`, 'i');
const NAMED_BLOCK = /^ {0,40}\w{1,64} ?[=:] *\n\s{0,99}[-+.\d]|[\])] ?= ?[-+.\d]/gm;
const SAMPLE_CHARACTERS = 8192;

/** Whether most digits near the start stand inside brackets, or several arrays are given names. */
export function looksLikeCode(text: string): boolean {
  const head = text.trimStart().slice(0, SAMPLE_CHARACTERS);
  const blocks = text.matchAll(NAMED_BLOCK);
  if (/[\w)] ?<<\s{0,99}[-+.\d]/.test(head) || (!blocks.next().done && !blocks.next().done)) return true;
  let depth = 0;
  let balance = 0;
  // A line that ends in a word is a title, which may leave a bracket open.
  for (const character of head.replace(/^.*\p{L}{4}$/gmu, '')) {
    if ('[({'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (character >= '0' && character <= '9') balance += depth > 0 ? 1 : -1;
  }
  return balance > 0;
}

/** Rows of numbers without brackets, as MATLAB prints them and Eigen takes them after <<. */
function takeBlock(source: Source, tokens: Tokens): Literal {
  const [items, lineEnds]: [number[], number[]] = [[], []];
  while (tokens.next.kind === 'number' || tokens.sees(',', '\n')) {
    if (tokens.next.kind === 'number') items.push(takeNumber(tokens));
    else if (tokens.take().text === '\n') lineEnds.push(items.length);
  }
  if (tokens.sees('...', '…')) throw source.error(TRUNCATED_PRINT);
  if (items.length === 1) return items[0];
  const rows = inRows(items, lineEnds);
  return items.length === 9 && rows.length !== 3 ? items : rows;
}

/** The values given to each name. One statement or line is a row, which a subscript may place. */
class Variables {
  readonly #rows = new Map<string, Literal[][]>();

  has(name: string): boolean {
    return this.#rows.has(name);
  }

  /** The row to fill: a new last one, unless its number is given. */
  rowOf(name: string, position?: number): Literal[] {
    const rows = this.#rows.get(name) ?? [];
    this.#rows.set(name, rows);
    return (rows[position ?? rows.length] ??= []);
  }

  /** `widths` holds the number of columns that some are declared to have. */
  values(widths: Map<string, number>): Record<string, Literal> {
    // Object.values closes the gap that subscripts from 1 leave.
    const unwrapped = (items: Literal[]): Literal => {
      const dense = Object.values(items);
      return dense.length === 1 ? dense[0] : dense;
    };
    const entries = [...this.#rows].map(([name, rows]) => {
      const value = unwrapped(rows.map(unwrapped));
      const width = widths.get(name);
      if (!width || !Array.isArray(value)) return [name, value];
      const items = value.flat();
      return [
        name,
        inRows(
          items,
          range(items.length / width).map((row) => (row + 1) * width),
        ),
      ];
    });
    return Object.fromEntries(entries);
  }
}

function withoutDeclarations(source: Source, text: string): { code: string; widths: Map<string, number> } {
  const widths = new Map<string, number>();
  let code = text;
  for (const declaration of DECLARATIONS) {
    code = code.replace(declaration, (...match: unknown[]) => {
      const { name, width } = match.at(-1) as Record<string, string>;
      checkArrayCount(source.name, widths.set(name, Number(width)).size);
      return name;
    });
  }
  return { code: NOISE.reduce((rest, noise) => rest.replace(noise, ' '), code), widths };
}

/**
 * Arrays as NumPy, PyTorch, MATLAB, OpenCV, Eigen and C++ print or write them, by the name that each is given.
 * Lists that follow each other without a new name are the rows of one array.
 */
export function parseCode(source: Source, text: string): unknown {
  checkNestedText(source.name, text);
  const { code, widths } = withoutDeclarations(source, text);
  const tokens = new Tokens(source, code);
  const variables = new Variables();
  let [name, lastWord] = ['', ''];
  let row: Literal[] | undefined;

  const skipLineEnds = (): void => {
    while (tokens.sees('\n')) tokens.take();
  };
  function takeSubscripted(target: string, [, first, second]: string[]): void {
    while (!tokens.sees('=', '<<') && tokens.next.kind !== 'end') tokens.take();
    tokens.take();
    if (tokens.next.kind === 'word') tokens.take();
    const { next } = tokens;
    if (next.kind !== 'number' && !opensBracket(next)) throw tokens.fault(next, 'where a number should be');
    const value = opensBracket(next) ? takeLiteral(source, tokens) : takeBlock(source, tokens);
    variables.rowOf(target, Number(first))[Number(second ?? 0)] = value;
  }
  function assign(): void {
    const mark = tokens.take();
    const isLabel = mark.text === ':' && !tokens.sees('\n');
    if (variables.has(lastWord)) throw tokens.fault(mark, `giving ${quoted(lastWord)} a second value`);
    [name, row] = [lastWord, undefined];
    skipLineEnds();
    if (
      isLabel ||
      tokens.next.kind !== 'number' ||
      !STARTS_BLOCK.test(tokens.ahead.replace(/[^ ,\n;]*$/, ''))
    )
      return;
    variables.rowOf(name).push(takeBlock(source, tokens));
    name = '';
  }
  function takeWord(): void {
    const followsWord = tokens.previous.kind === 'word';
    const followsType = followsWord && /::|>$|\d[df]$/.test(tokens.previous.text);
    const word = tokens.take().text.replace(/^['"]|['"]$/g, '');
    if (!followsWord || !/^fundamental/i.test(lastWord)) lastWord = word;
    const subscript = opensBracket(tokens.next) && tokens.adjoins && SUBSCRIPT.exec(tokens.ahead);
    if (subscript) takeSubscripted(word.replace(MEMBER, ''), subscript);
    else if (tokens.sees('=', ':', '<<')) assign();
    else if (APPEND.test(word)) [name, row] = [word.replace(APPEND, ''), undefined];
    // C++ declares and fills in one go: vector<Point2f> pts{…}, Matx33d F(…).
    else if (followsType && tokens.sees('{', '(')) [name, row] = [word, undefined];
  }

  while (tokens.next.kind !== 'end') {
    const { previous, next } = tokens;
    if (next.kind === 'word' || next.kind === 'string') takeWord();
    else if (opensBracket(next)) {
      if (previous.kind === 'number') throw tokens.fault(next, 'after a number outside the brackets');
      const value = takeLiteral(source, tokens);
      const isData = Array.isArray(value) ? value.length > 1 || Array.isArray(value[0]) : isRecord(value);
      if (isData) (row ??= variables.rowOf(name)).push(value);
    } else if (tokens.sees(')', ']', '}')) throw tokens.fault(next, 'without its opening bracket');
    else if (tokens.sees('*', '/') || (next.kind === 'number' && row))
      throw tokens.fault(next, 'outside the brackets');
    else if (tokens.sees('...', '…') && variables.has(name)) throw source.error(TRUNCATED_PRINT);
    else if (tokens.take().text === '\n') row = undefined;
  }
  return variables.values(widths);
}
