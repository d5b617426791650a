import { messageOf } from '../../../src/errors.ts';
import { decodeText } from '../../../src/formats/decode.ts';
import {
  checkDeckSize,
  DECK_FORMAT,
  packDeck,
  readDeck,
  unpackDeck,
  type Deck,
} from '../../../src/formats/stored/slides.ts';
import { useDeck } from '../../state/deck.ts';
import { LINK_VERSION, type LinkParams } from '../../state/link.ts';
import { markHistory } from '../../state/navigation.ts';
import { linkParams, setLinkParams, usePage } from '../../state/page.ts';
import { notify } from '../../ui/notices.ts';
import { LECTURE } from './lecture.ts';

// `slides.of=lecture` and `slides.deck=…` name another deck than the person's own, and `slides.at` a slide of it.

const MAX_DAMAGE_TOLD = 3;

export function reportDamage(damaged: string[]): void {
  const more = damaged.length > MAX_DAMAGE_TOLD ? ` So were ${damaged.length - MAX_DAMAGE_TOLD} more.` : '';
  if (damaged.length > 0) notify(damaged.slice(0, MAX_DAMAGE_TOLD).join(' ') + more, 'warning');
}

/** No deck, if the link names none or one that cannot be read. */
export function deckInLink({ of, deck }: LinkParams): { deck?: Deck; damaged: string[] } {
  if (deck === undefined) return { deck: of === 'lecture' ? LECTURE : undefined, damaged: [] };
  try {
    return unpackDeck('This link', deck);
  } catch (error) {
    return { damaged: [`${messageOf(error)}.`] };
  }
}

/** A step that the Back button reverses. */
export function goTo(place: LinkParams): void {
  if (usePage.getState().view === 'slides') markHistory();
  usePage.setState(({ params }) => ({ view: 'slides', params: { ...params, slides: place } }));
}

export const showSlide = (index: number): void =>
  setLinkParams('slides', { ...linkParams('slides'), at: String(index + 1) });

/** The fragment that opens the deck on show in any browser, and whether a slide of it needs the person's data. */
export function travellingLink(): { fragment: string; showsData: boolean } {
  const { of, deck: packed, at = '1' } = linkParams('slides');
  const { deck = useDeck.getState().deck } = deckInLink({ of, deck: packed });
  const source = deck === LECTURE ? 'slides.of=lecture' : `slides.deck=${packDeck(deck)}`;
  return {
    fragment: `v=${LINK_VERSION}&view=slides&${source}&slides.at=${Number(at) || 1}`,
    showsData: deck.slides.some(({ link }) => new URLSearchParams(link).get('view') === 'data'),
  };
}

/** A deck's file may name its format last, so both its ends are looked at. */
export async function isDeckFile(file: File): Promise<boolean> {
  const ends = await new Blob([file.slice(0, 1000), file.slice(-1000)]).text().catch(() => '');
  return ends.replaceAll('\0', '').includes(`"${DECK_FORMAT}"`);
}

/** Plays it from the start. The person's own slides stay as they are. */
export async function openDeckFile(file: File): Promise<void> {
  try {
    checkDeckSize(file.name, file.size);
    const { text } = decodeText(file.name, new Uint8Array(await file.arrayBuffer()));
    const { deck, damaged } = readDeck(file.name, text);
    reportDamage(damaged);
    if (deck.slides.length === 0) throw new Error(`${file.name} holds no slide that can be shown`);
    goTo({ deck: packDeck(deck), at: '1' });
  } catch (error) {
    notify(`${messageOf(error)}.`, 'error');
  }
}
