import { useState } from 'react';
import { create } from 'zustand';
import { counted } from '../../src/format-number.ts';
import type { DeckSlide } from '../../src/formats/stored/slides.ts';
import { addSlides, useDeck } from '../state/deck.ts';
import { currentLink } from '../state/navigation.ts';
import { slideLinkOf, useShownSlide } from '../state/scene-link.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { notify } from '../ui/notices.ts';
import { SlideFields } from '../workbench/player/SlideFields.tsx';

/** What was typed and not added, so that closing the dialog to adjust the scene does not lose it. */
const useDraft = create<Partial<DeckSlide>>(() => ({}));

export default function AddSlideDialog({ onClose }: { onClose: () => void }) {
  const [slide, setSlide] = useState((): DeckSlide => {
    const shown = useShownSlide.getState().slide;
    return {
      title: shown?.title ?? '',
      text: shown?.text ?? '',
      ...useDraft.getState(),
      link: slideLinkOf(currentLink(), shown),
    };
  });
  function add(): void {
    const count = useDeck.getState().deck.slides.length + 1;
    if (!addSlides([{ ...slide, title: slide.title || `Slide ${count}` }])) return;
    useDraft.setState({}, true);
    notify(`Added. You now have ${counted(count, 'slide')} under Slides.`);
    onClose();
  }
  return (
    <Dialog title="Add to slides" onClose={onClose}>
      <SlideFields
        slide={slide}
        onChange={(next, field) => {
          setSlide(next);
          if (field) useDraft.setState({ [field]: next[field] });
        }}
      />
      {currentLink().view === 'data' && (
        <p className="hint">
          The slide shows whatever is open in Your data. A saved web page takes that along, and a link does
          not.
        </p>
      )}
      <Button look="primary" onClick={add}>
        Add
      </Button>
    </Dialog>
  );
}
