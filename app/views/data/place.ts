import { useEffect } from 'react';
import { markHistory } from '../../state/navigation.ts';
import { linkParams, setLinkParams, usePage } from '../../state/page.ts';
import { selectPair, useProject } from './store.ts';

// The open pair and the full lab are places in the link, so that the browser's Back leaves them and not the view.

export function goToPair(open: number | undefined): void {
  markHistory();
  selectPair(open);
}

export function showFullLab(full: boolean): void {
  markHistory();
  setLinkParams('data', { ...linkParams('data'), lab: full ? '1' : undefined });
  if (!full) setLinkParams('show', { ...linkParams('show'), panels: undefined });
}

function writePair(): void {
  const { session, shown } = useProject.getState();
  const pair = session?.open === undefined ? undefined : shown?.pair.views.map((view) => view + 1).join('-');
  if (pair !== linkParams('data').pair) setLinkParams('data', { ...linkParams('data'), pair });
}

function readPair(): void {
  const { pair } = linkParams('data');
  const pairs = useProject.getState().session?.project.pairs ?? [];
  const open = pairs.findIndex(({ views }) => views.map((view) => view + 1).join('-') === pair);
  selectPair(open < 0 ? undefined : open);
}

/** Keeps the open pair and the link in step, both ways. */
export function usePairInLink(): void {
  useEffect(() => {
    if (linkParams('data').pair) readPair();
    if (useProject.getState().session) writePair();
    const stops = [
      useProject.subscribe(writePair),
      usePage.subscribe(({ params }, before) => params.data?.pair !== before.params.data?.pair && readPair()),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
}
