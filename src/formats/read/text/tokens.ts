import { checkValueCount, occurrences } from '../../bounds.ts';
import { quoted, type Source } from '../source.ts';

export type Token = { kind: 'number' | 'word' | 'string' | 'mark' | 'end'; text: string; index: number };

export const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?f?|[+-]?(?:nan|inf(?:inity)?)\b`;
/** With its scope, members and template arguments, as in cv::Mat_<double> or pts.push_back. */
const WORD = String.raw`[a-z_]\w*(?:(?:\.|::|->)[a-z_]\w*|<[\w:, <>]{0,80}\w>+){0,9}`;
/** After a word or a bracket, an apostrophe is prose or a transpose. */
const STRING = String.raw`(?<![\w\])}.])(?:'[^'\n]{0,400}'|"[^"\n]{0,400}")`;
const TOKEN = new RegExp(String.raw`(${NUMBER})|(${WORD})|(${STRING})|\.\.\.|\.T\b|\.'|<<|\S|\n`, 'gi');

/** The tokens of Python, MATLAB and C++, one at a time. A line end is a token. */
export class Tokens {
  previous: Token = { kind: 'mark', text: '\n', index: 0 };
  next: Token = this.previous;
  readonly #source: Source;
  readonly #code: string;
  readonly #matches: Iterator<RegExpExecArray, undefined>;
  #count = 0;

  constructor(source: Source, code: string) {
    this.#source = source;
    this.#code = code;
    this.#matches = code.matchAll(TOKEN);
    this.take();
  }

  take(): Token {
    checkValueCount(this.#source.name, ++this.#count);
    const match = this.#matches.next().value;
    const kind = !match ? 'end' : match[1] ? 'number' : match[2] ? 'word' : match[3] ? 'string' : 'mark';
    this.previous = this.next;
    this.next = { kind, text: match?.[0] ?? '', index: match?.index ?? this.#code.length };
    return this.previous;
  }

  /** Whether one of these marks comes next. */
  sees(...marks: string[]): boolean {
    return this.next.kind === 'mark' && marks.includes(this.next.text);
  }

  /** Whether nothing, not even a space, stands between the last token and the next. */
  get adjoins(): boolean {
    return this.next.index === this.previous.index + this.previous.text.length;
  }

  /** The text that is still to come, as far as a statement's start is worth looking at. */
  get ahead(): string {
    return this.#code.slice(this.next.index, this.next.index + 200);
  }

  fault({ text, index }: Token, cause: string): Error {
    const line = occurrences(this.#code.slice(0, index), '\n') + 1;
    return this.#source.error(`line ${line} has ${quoted(text)} ${cause}`);
  }
}
