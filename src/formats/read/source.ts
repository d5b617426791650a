import { InputError } from '../../errors.ts';
import type { Choices, FundamentalFit, Option, Preview, Question, Topic } from '../types.ts';

/** Thrown to leave a reader that cannot go on without an answer. `readInput` returns its question. */
export class OpenQuestion extends Error {
  readonly question: Question;

  constructor(question: Question) {
    super(question.text);
    this.question = question;
  }
}

const MAX_QUOTE_LENGTH = 40;
const MAX_SKIPS_LISTED = 12;

export const shortened = (text: string): string =>
  text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
export const quoted = (text: string): string => `"${shortened(text)}"`;

/** One file while it is read: its preview so far, and the way to ask about it or refuse it. */
export class Source {
  readonly name: string;
  readonly preview: Preview;
  readonly fit: FundamentalFit;
  readonly #position: number;
  readonly #choices: Choices;
  readonly #suffix: string;

  constructor(name: string, fit: FundamentalFit, position = 0, choices: Choices = {}) {
    this.name = name;
    this.fit = fit;
    this.#position = position;
    this.preview = { file: name, format: '', content: '', columns: [], rows: [], skipped: [], notes: [] };
    this.#choices = choices;
    this.#suffix = position === 0 ? '' : String(position + 1);
  }

  /** For trying a reading without a trace in the preview. */
  scratch(): Source {
    return new Source(this.name, this.fit, this.#position, this.#choices);
  }

  error(cause: string): InputError {
    return new InputError(this.name, cause);
  }

  note(text: string): void {
    if (!this.preview.notes.includes(text)) this.preview.notes.push(text);
  }

  skip(text: string): void {
    const { skipped } = this.preview;
    if (skipped.length <= MAX_SKIPS_LISTED)
      skipped.push(skipped.length < MAX_SKIPS_LISTED ? text : 'and more');
  }

  answer(topic: Topic): string | undefined {
    return this.#choices[topic + this.#suffix];
  }

  question(topic: Topic, text: string, options: Option[]): OpenQuestion {
    return new OpenQuestion({ id: topic + this.#suffix, file: this.name, text, options });
  }

  /** The option that was chosen. Without an answer, reading stops with the question. */
  ask<T extends Option>(topic: Topic, text: string, options: T[]): T {
    const answer = this.answer(topic);
    const plain = options.map(({ value, label }) => ({ value, label }));
    if (answer === undefined) throw this.question(topic, text, plain);
    const chosen = options.find(({ value }) => value === answer);
    if (chosen) return chosen;
    const values = options.map(({ value }) => value).join(' or ');
    throw this.error(`${topic} must be ${values}, not ${quoted(answer)}`);
  }
}
