import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { InputError } from '../../errors.ts';
import { grouped } from '../../format-number.ts';
import { MAX_DECK_BYTES, MAX_SLIDE_TEXT, MAX_SLIDES } from '../../limits.ts';

export const DECK_FORMAT = 'focal-lab-slides';
const DECK_VERSION = 1;

const text = v.pipe(v.string(), v.maxLength(MAX_SLIDE_TEXT));

const SLIDE = v.object({
  title: v.optional(text, ''),
  text: v.optional(text, ''),
  /** An address's part after `#`. */
  link: text,
  /** While a question stands unanswered, the slide hides its `answer` and the truth. */
  question: v.optional(text),
  answer: v.optional(text),
});

const ENVELOPE = v.looseObject({ format: v.literal(DECK_FORMAT) });
const CONTENTS = v.object({ title: v.fallback(text, ''), slides: v.array(v.unknown()) });

export type DeckSlide = v.InferOutput<typeof SLIDE>;
export type Deck = { title: string; slides: DeckSlide[] };

/** `damaged` names the slides that were left out, and why. */
export type DeckReading = { deck: Deck; damaged: string[] };

export function checkDeckSize(name: string, bytes: number): void {
  if (bytes > MAX_DECK_BYTES)
    throw new InputError(name, `the deck is over the limit of ${MAX_DECK_BYTES / 1e6} MB`);
}

export function checkSlideCount(name: string, count: number): void {
  if (count > MAX_SLIDES)
    throw new InputError(name, `${grouped(count)} slides are more than the limit of ${MAX_SLIDES}`);
}

function damageOf(slide: unknown, index: number, issue: v.BaseIssue<unknown>): string {
  const title = v.is(v.object({ title: v.string() }), slide) ? `, “${slide.title.slice(0, 40)}”,` : '';
  const field = v.getDotPath(issue);
  const fault =
    issue.type === 'max_length' ? `is over ${grouped(MAX_SLIDE_TEXT)} characters` : 'is missing or not text';
  return `Slide ${index + 1}${title} is damaged and was left out: ${field ? `its ${field} ${fault}` : 'it is not a slide'}.`;
}

export function readDeck(name: string, json: string): DeckReading {
  checkDeckSize(name, json.length);
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new InputError(name, 'the deck is damaged or cut short: it is not valid JSON');
  }
  if (!v.is(ENVELOPE, value)) throw new InputError(name, 'this is not a deck of Focal Lab slides');
  if (!v.is(v.pipe(v.number(), v.minValue(1)), value.version))
    throw new InputError(name, 'the deck is damaged: its version must be a number, such as 1');
  if (value.version > DECK_VERSION)
    throw new InputError(
      name,
      `the deck is of version ${value.version}, and this Focal Lab reads version ${DECK_VERSION}; open it in a newer one`,
    );
  const contents = v.safeParse(CONTENTS, value);
  if (!contents.success) throw new InputError(name, 'the deck is damaged: it has no list of slides');
  const { title, slides } = contents.output;
  checkSlideCount(name, slides.length);
  const parsed = slides.map((slide) => v.safeParse(SLIDE, slide));
  return {
    deck: { title, slides: parsed.flatMap((slide) => (slide.success ? slide.output : [])) },
    damaged: parsed.flatMap(({ issues }, index) => (issues ? damageOf(slides[index], index, issues[0]) : [])),
  };
}

export const writeDeck = (deck: Deck, indent = 2): string =>
  `${JSON.stringify({ format: DECK_FORMAT, version: DECK_VERSION, ...deck }, null, indent)}\n`;

/** The file, deflated, in the base64 of URLs. */
export const packDeck = (deck: Deck): string =>
  btoa(strFromU8(deflateSync(strToU8(writeDeck(deck, 0))), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

/** Small enough that a piece cannot unpack to much more than the limit. */
const PIECE_BYTES = 1000;

export function unpackDeck(name: string, packed: string): DeckReading {
  const decoder = new TextDecoder();
  let json = '';
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    const inflate = new Inflate((piece) => (json += decoder.decode(piece, { stream: true })));
    for (let at = 0; at < bytes.length && json.length <= MAX_DECK_BYTES; at += PIECE_BYTES)
      inflate.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  } catch {
    throw new InputError(
      name,
      'its slides are damaged or cut short, as some mail programs leave a long link',
    );
  }
  return readDeck(name, json);
}
