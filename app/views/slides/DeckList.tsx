import { useRef, useState } from 'react';
import { counted } from '../../../src/format-number.ts';
import { writeDeck, type Deck, type DeckSlide } from '../../../src/formats/stored/slides.ts';
import { MAX_SLIDE_TEXT, MAX_SLIDES } from '../../../src/limits.ts';
import { addSlides, editDeck, useDeck } from '../../state/deck.ts';
import { linkParams } from '../../state/page.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { SaveButton } from '../../ui/SaveButton.tsx';
import { UndoButtons } from '../../ui/UndoButtons.tsx';
import { useShortcuts } from '../../ui/useShortcuts.ts';
import { Prose } from '../../workbench/player/Prose.tsx';
import { SlideFields } from '../../workbench/player/SlideFields.tsx';
import { UNDO_SHORTCUTS } from '../../workbench/shortcuts.ts';
import { LECTURE } from './lecture.ts';
import { goTo, openDeckFile } from './place.ts';

const NO_SHORTCUTS: typeof UNDO_SHORTCUTS = [];

const play = (index: number): void => goTo({ ...linkParams('slides'), at: String(index + 1) });

const editSlides = (change: (slides: DeckSlide[]) => DeckSlide[], gesture?: string) =>
  editDeck((deck) => ({ ...deck, slides: change(deck.slides) }), gesture);

function Slides({ deck: { slides }, isOwn }: { deck: Deck; isOwn: boolean }) {
  const [edited, setEdited] = useState<number>();
  const list = useRef<HTMLOListElement>(null);
  function move(from: number, to: number): void {
    editSlides((all) => all.toSpliced(from, 1).toSpliced(to, 0, all[from]));
    setEdited(edited === from ? to : edited === to ? from : edited);
    // The focus goes with the slide, so that the same key moves it on.
    list.current?.children[to].querySelector<HTMLElement>(to < from ? '.up' : '.down')?.focus();
  }
  const mover = (from: number, way: 'up' | 'down', to: number) => (
    <IconButton
      icon={way === 'up' ? 'previous' : 'next'}
      className={`icon-only ${way}`}
      label={`Move slide ${from + 1} ${way}`}
      disabled={!(to in slides)}
      onClick={() => move(from, to)}
    />
  );
  return (
    <ol className="deck-slides stack" aria-label="Slides" ref={list}>
      {slides.map((slide, index) => (
        <li key={index} className="card">
          <Button look="quiet" className="slide-title" onClick={() => play(index)}>
            <span>{index + 1}</span> {slide.title}
          </Button>
          {isOwn && (
            <div className="row">
              <IconButton
                icon="edit"
                label={`Edit slide ${index + 1}`}
                aria-pressed={edited === index}
                onClick={() => setEdited(edited === index ? undefined : index)}
              />
              {mover(index, 'up', index - 1)}
              {mover(index, 'down', index + 1)}
              <IconButton
                icon="close"
                label={`Delete slide ${index + 1}`}
                onClick={() => {
                  editSlides((all) => all.toSpliced(index, 1));
                  setEdited(undefined);
                }}
              />
            </div>
          )}
          {isOwn && edited === index ? (
            <SlideFields
              slide={slide}
              onChange={(next, field) =>
                editSlides((all) => all.with(index, next), field ? `${index} ${field}` : undefined)
              }
            />
          ) : (
            <div className="slide-summary muted">
              <Prose text={slide.text || slide.question || ''} />
            </div>
          )}
        </li>
      ))}
    </ol>
  );
}

/** Every slide of a deck, to play or print, and to edit if it is the person's own. */
export function DeckList({ deck, isOwn }: { deck: Deck; isOwn: boolean }) {
  const steps = useDeck();
  useShortcuts(isOwn ? UNDO_SHORTCUTS : NO_SHORTCUTS, useDeck);
  const isEmpty = deck.slides.length === 0;
  const print = (kind: 'handout' | 'worksheet') =>
    void import('./handout.tsx').then(({ printDeck }) => printDeck(deck, kind));
  return (
    <div className="deck-list stack">
      {isOwn ? (
        <input
          type="text"
          className="deck-title"
          aria-label="Title of the deck"
          placeholder="Your slides"
          maxLength={MAX_SLIDE_TEXT}
          value={deck.title}
          onChange={({ target }) => editDeck((own) => ({ ...own, title: target.value }), 'title')}
        />
      ) : (
        <h2>{deck.title || 'Slides'}</h2>
      )}
      <div className="row">
        <Button look={isEmpty ? undefined : 'primary'} icon="play" disabled={isEmpty} onClick={() => play(0)}>
          Play {!isEmpty && counted(deck.slides.length, 'slide')}
        </Button>
        {!isOwn && (
          <Button icon="edit" onClick={() => addSlides(deck.slides, deck.title) && goTo({})}>
            Copy to your slides
          </Button>
        )}
        <Button disabled={isEmpty} onClick={() => print('handout')}>
          Handout
        </Button>
        <Button disabled={isEmpty} onClick={() => print('worksheet')}>
          Worksheet
        </Button>
        <SaveButton
          label="Save slides"
          file="slides.focal-lab.json"
          write={!isEmpty && (() => writeDeck(deck))}
        />
        <FileButton accept=".json" onChoose={([{ file }]) => void openDeckFile(file)}>
          Open slides…
        </FileButton>
        {isOwn ? <UndoButtons {...steps} /> : <Button onClick={() => goTo({})}>Your slides</Button>}
      </div>
      {isOwn && (
        <p className="muted">
          Set up a scene in any view, and press <b>Add to slides</b> at the top. Every slide stays live. A
          lesson can be copied here too. A deck holds up to {MAX_SLIDES} slides, and is kept in this browser.
        </p>
      )}
      <Slides deck={deck} isOwn={isOwn} />
      {isOwn && (
        <section className="card row deck-lecture">
          <div>
            <h3>{LECTURE.title}</h3>
            <p className="muted">
              A ready lecture of twenty minutes, in {LECTURE.slides.length} slides. Give it as it is, or copy
              and edit it.
            </p>
          </div>
          <Button look={isEmpty ? 'primary' : undefined} onClick={() => goTo({ of: 'lecture', at: '1' })}>
            Play the lecture
          </Button>
          <Button onClick={() => goTo({ of: 'lecture' })}>See its slides</Button>
        </section>
      )}
    </div>
  );
}
