import { useLayoutEffect, useMemo, useState } from 'react';
import type { Deck } from '../../../src/formats/stored/slides.ts';
import { BriefEstimates } from '../../panels/estimates/BriefEstimates.tsx';
import { HOME } from '../../panels/scene/viewpoint.ts';
import { editDeck } from '../../state/deck.ts';
import { readStage } from '../../state/display.ts';
import { glide, momentOf } from '../../state/glide.ts';
import { exploreLab } from '../../state/lab.ts';
import { readLink } from '../../state/link.ts';
import { currentLink, reportIgnored, urlOf } from '../../state/navigation.ts';
import { linkParams } from '../../state/page.ts';
import { openScene, slideLinkOf } from '../../state/scene-link.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { notify } from '../../ui/notices.ts';
import { Guest, isGuest } from '../../workbench/player/Guest.tsx';
import { Player } from '../../workbench/player/Player.tsx';
import { Prose } from '../../workbench/player/Prose.tsx';
import { goTo, showSlide } from './place.ts';

/** These show no focal lengths themselves, so the table stands beside them. */
const WITH_TABLE = ['scene', 'images', 'plane', 'band'];

export function DeckPlayer({ deck, index, isOwn }: { deck: Deck; index: number; isOwn: boolean }) {
  const slide = deck.slides[index];
  const { link, ignored } = useMemo(() => readLink(slide.link), [slide.link]);
  const [revealed, setRevealed] = useState<number>();
  const [restarts, setRestarts] = useState(0);
  const isAsking = Boolean(slide.question) && revealed !== index;

  useLayoutEffect(() => {
    const before = exploreLab.getState();
    reportIgnored(ignored);
    openScene(exploreLab, link);
    if (!before.analysis || before.example || link.setup.example) return;
    const arrive = glide(exploreLab, momentOf(before), HOME);
    return arrive;
  }, [link, ignored, index, restarts]);
  useLayoutEffect(() => {
    exploreLab.setState({ concealed: isAsking });
    return () => exploreLab.setState({ concealed: false });
  }, [isAsking]);

  function keepScene(): void {
    const kept = { ...slide, link: slideLinkOf(currentLink(), slide) };
    if (editDeck((own) => ({ ...own, slides: own.slides.with(index, kept) })))
      notify('The slide now opens on this scene.');
  }
  const toList = () => goTo({ ...linkParams('slides'), at: undefined });
  const here = currentLink();
  const hrefOf = (at: number) =>
    // A packed deck is too long to repeat for every slide.
    here.params.slides?.deck
      ? ''
      : urlOf({ ...here, params: { slides: { ...here.params.slides, at: String(at + 1) } } });
  const isLast = index === deck.slides.length - 1;
  return (
    <Player
      slide={slide}
      next={deck.slides.at(index + 1)}
      figure={isGuest(link) && <Guest key={index} link={link} />}
      steps={{
        list: deck.slides.map(({ title }, at) => ({ title, href: hrefOf(at) || location.href })),
        current: index,
        onOpen: showSlide,
        onBack: index > 0 ? () => showSlide(index - 1) : null,
        // A clicker has only the one button, so it reveals first.
        onNext: isAsking ? () => setRevealed(index) : isLast ? null : () => showSlide(index + 1),
        nextLabel: isAsking ? 'Reveal' : 'Next',
      }}
      tools={
        <>
          <Button look="quiet" icon="previous" className="deck-name" onClick={toList}>
            <span>{deck.title || 'All slides'}</span>
          </Button>
          {isOwn && <IconButton icon="pin" label="Keep this scene in the slide" onClick={keepScene} />}
          <IconButton
            icon="reset"
            label="Restart this slide"
            onClick={() => {
              setRevealed(undefined);
              setRestarts(restarts + 1);
            }}
          />
        </>
      }
    >
      {slide.question && (
        <div className="slide-question stack" aria-live="polite">
          <Prose lead="Question" text={slide.question} />
          {!isAsking && slide.answer && <Prose lead="Answer" text={slide.answer} />}
        </div>
      )}
      {!isGuest(link) && WITH_TABLE.includes(readStage(link).figure) && <BriefEstimates />}
    </Player>
  );
}
