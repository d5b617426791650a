import { create } from 'zustand';
import { messageOf } from '../../src/errors.ts';
import {
  checkDeckSize,
  checkSlideCount,
  readDeck,
  writeDeck,
  type Deck,
  type DeckSlide,
} from '../../src/formats/stored/slides.ts';
import { notify } from '../ui/notices.ts';
import { createUndo, type Undoable } from './undo.ts';

/** It holds the deck as its file does. */
const KEY = 'focal-lab:slides';
const NAME = 'Your slides';
const EMPTY: Deck = { title: '', slides: [] };

/** What cannot be read whole is set aside, so that the next edit does not overwrite it. */
function load(): Deck {
  let [json, deck, faults] = [null as string | null, EMPTY, [] as string[]];
  try {
    json = localStorage.getItem(KEY);
    if (json) ({ deck, damaged: faults } = readDeck(NAME, json));
  } catch (error) {
    faults = [`${messageOf(error)}.`];
  }
  if (json && faults.length > 0 && store(`${KEY}:damaged`, json))
    notify(`${faults[0]} The original is kept in this browser’s storage, under ${KEY}:damaged.`, 'warning');
  return deck;
}

function store(key: string, json: string): boolean {
  try {
    localStorage.setItem(key, json);
    return true;
  } catch {
    notify(
      'This browser’s storage is full or off, so a reload will lose your slides. Save them as a file.',
      'warning',
    );
    return false;
  }
}

const { commit, undo, redo } = createUndo<Deck>(
  (): Deck => useDeck.getState().deck,
  (deck, steps): void => {
    store(KEY, writeDeck(deck, 0));
    useDeck.setState({ deck, ...steps });
  },
);

/** The person's own slides. A deck that is opened from a link or a file leaves them alone. */
export const useDeck = create<Undoable & { deck: Deck }>(() => ({
  deck: load(),
  canUndo: false,
  canRedo: false,
  undo,
  redo,
}));

// Another tab's edit, which this tab's next one must build on.
addEventListener('storage', ({ key }) => key === KEY && useDeck.setState({ deck: load() }));

/** False, with a notice, if the deck would pass a limit. */
export function editDeck(change: (deck: Deck) => Deck, gesture?: string): boolean {
  const deck = change(useDeck.getState().deck);
  try {
    checkSlideCount(NAME, deck.slides.length);
    checkDeckSize(NAME, new Blob([writeDeck(deck)]).size);
  } catch (error) {
    notify(`${messageOf(error)}.`, 'warning');
    return false;
  }
  commit(deck, gesture);
  return true;
}

/** They go after those that are there. A deck without a title takes theirs. */
export const addSlides = (slides: DeckSlide[], title = ''): boolean =>
  editDeck((deck) => ({ title: deck.title || title, slides: [...deck.slides, ...slides] }));
