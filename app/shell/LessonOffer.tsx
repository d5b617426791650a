import { useState } from 'react';
import { setLinkParams, showView, usePage } from '../state/page.ts';
import { loadPreferences, savePreferences } from '../ui/preferences.ts';
import { Button, IconButton } from '../ui/Button.tsx';

/** Offers the first lesson until it is taken or declined. It covers nothing. */
export function LessonOffer() {
  const exploring = usePage((page) => page.view === 'explore');
  const [answered, setAnswered] = useState(() => loadPreferences().lessonOffered);
  if (answered || !exploring) return null;

  function answer(take: boolean) {
    savePreferences({ lessonOffered: true });
    setAnswered(true);
    if (!take) return;
    setLinkParams('lesson', { at: 'a-pixel-is-a-ray' });
    showView('lessons');
  }

  return (
    <div className="lesson-offer">
      <span>New here?</span>
      <Button look="primary" onClick={() => answer(true)}>
        Start lesson 1
      </Button>
      <IconButton icon="close" label="No lesson now" onClick={() => answer(false)} />
    </div>
  );
}
