import { useEffect, useMemo } from 'react';
import { useDeck } from '../../state/deck.ts';
import { useLinkParams } from '../../state/page.ts';
import { DeckList } from './DeckList.tsx';
import { DeckPlayer } from './DeckPlayer.tsx';
import { deckInLink, reportDamage } from './place.ts';
import './slides.css';

export default function SlidesView() {
  const { of, deck: packed, at } = useLinkParams('slides');
  const own = useDeck((state) => state.deck);
  const { deck = own, damaged } = useMemo(() => deckInLink({ of, deck: packed }), [of, packed]);
  useEffect(() => {
    reportDamage(damaged);
  }, [damaged]);
  const index = Number(at) - 1;
  const isOwn = deck === own;
  const isLost = isOwn && packed !== undefined;
  return index in deck.slides && !isLost ? (
    <DeckPlayer {...{ deck, index, isOwn }} />
  ) : (
    <DeckList {...{ deck, isOwn }} />
  );
}
