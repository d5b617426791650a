import { useLayoutEffect } from 'react';
import { Workbench } from '../explore/Workbench.tsx';
import { linkParams, setLinkParams, useLinkParams } from '../state/page.ts';
import { showOf } from '../state/show.ts';
import { LessonCard } from './LessonCard.tsx';
import { stepAt, type Place } from './place.ts';
import './player.css';

const showPanels = (panels: string | undefined): void =>
  setLinkParams('show', { ...linkParams('show'), panels });

/** Shows only a step's panels for as long as it is open. An embedded page keeps those that its teacher chose. */
function usePanels(wanted: string): void {
  const show = useLinkParams('show');
  const { embedded } = showOf(show);
  useLayoutEffect(() => {
    if (!embedded && linkParams('show').panels !== wanted) showPanels(wanted);
  }, [embedded, show, wanted]);
  useLayoutEffect(
    () => () => {
      if (!embedded && linkParams('show').panels === wanted) showPanels(undefined);
    },
    [embedded, wanted],
  );
}

export function LessonPlayer({ place, staged }: { place: Place; staged: boolean }) {
  const { panels } = stepAt(place);
  usePanels(panels.join());
  return (
    <div className="lesson" data-watch={panels[0]}>
      <Workbench sidebar={<LessonCard place={place} staged={staged} />} wideSidebar />
    </div>
  );
}
