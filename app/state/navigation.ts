import { useEffect, useMemo } from 'react';
import type { Method } from '../../src/calibration/methods.ts';
import type { Settings } from '../../src/synthetic/settings.ts';
import { notify } from '../ui/notices.ts';
import { exploreLab, setupOf } from './lab.ts';
import { readLink, writeLink, type Link, type LinkParams, type Namespace } from './link.ts';
import { playOpening } from './opening.ts';
import { useLinkParams, usePage } from './page.ts';
import { FOCUS_KEYS, focusOf } from './setup.ts';
import { ignoredDisplayOptions } from './display.ts';

/** Rewriting the address costs the browser more than a frame, so a drag does it only at its start and when it pauses. */
const PAUSE_MS = 350;
const LINKED = ['settings', 'methods', 'example', 'pinned', ...FOCUS_KEYS] as const;
const MAX_FAULTS_LISTED = 4;

export function currentLink(): Link {
  const lab = exploreLab.getState();
  const { view, full, params: all } = usePage.getState();
  // A whole deck may stand in the link, and has no place in that of another view.
  const { slides: _slides, ...others } = all;
  const params: Link['params'] = view === 'slides' ? all : others;
  const focus = focusOf(lab);
  return { view, full, params, setup: setupOf(lab), focus, pinned: lab.pinned && setupOf(lab.pinned) };
}

export const urlOf = (link: Link): string => new URL(`#${writeLink(link)}`, location.href).href;

/** The address as this page last wrote or read it. */
let address = '';
let timer: ReturnType<typeof setTimeout> | undefined;

function writeAddress(how: 'replaceState' | 'pushState'): void {
  history[how](null, '', urlOf(currentLink()));
  address = location.href;
}

/** Makes the present state one that the Back button returns to, whatever changes next. */
export function markHistory(): void {
  writeAddress('replaceState');
  writeAddress('pushState');
  // What changes next is written at once, or Back would lead to the address that is already there.
  clearTimeout(timer);
  timer = undefined;
}

/** Opens a synthetic scene in the full lab, as a step that undo and the Back button both reverse. */
export function openInExplore(settings: Settings, methods: readonly Method[]): void {
  writeAddress('replaceState');
  exploreLab.getState().load({ settings, methods: [...methods], example: null });
  usePage.setState({ view: 'explore', full: true });
}

export function reportIgnored(ignored: readonly string[]): void {
  if (ignored.length === 0) return;
  const more = ignored.length > MAX_FAULTS_LISTED ? `; and ${ignored.length - MAX_FAULTS_LISTED} more` : '';
  notify(
    `Part of this link was ignored: ${ignored.slice(0, MAX_FAULTS_LISTED).join('; ')}${more}.`,
    'warning',
  );
}

/** What `read` makes of a view's own part of the link. What it had to ignore is reported. */
export function useReadParams<Read extends { ignored: string[] }>(
  namespace: Namespace,
  read: (params: LinkParams) => Read,
): Read {
  const params = useLinkParams(namespace);
  const result = useMemo(() => read(params), [read, params]);
  useEffect(() => {
    reportIgnored(result.ignored);
  }, [result]);
  return result;
}

function openAddress(): void {
  const { link, ignored } = readLink(location.hash);
  exploreLab.setState({
    ...link.setup,
    ...link.focus,
    pinned: link.pinned && { ...link.pinned, analysis: null },
    playing: false,
  });
  usePage.setState({ view: link.view, full: link.full, params: link.params });
  reportIgnored([...ignored, ...ignoredDisplayOptions(link.params.show ?? {})]);
}

/** Keeps the address and the stores in step, both ways. */
export function startNavigation(): void {
  let opening = false;

  // The address stays bare while the opening plays, so that whoever copies it passes the opening on.
  let untouched = location.hash.length <= 1;

  function write(): void {
    // An address that the reader has just entered must be read, not overwritten.
    if (opening || untouched || location.href !== address) return;
    if (urlOf(currentLink()) !== address) writeAddress('replaceState');
  }

  function changed(): void {
    if (timer === undefined) write();
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      write();
    }, PAUSE_MS);
  }

  function open(): void {
    opening = true;
    address = location.href;
    openAddress();
    opening = false;
  }

  open();
  if (untouched) playOpening(exploreLab, () => (untouched = false));
  addEventListener('hashchange', open);
  exploreLab.subscribe((lab, previous) => {
    if (LINKED.some((part) => lab[part] !== previous[part])) changed();
  });
  usePage.subscribe((page, previous) => {
    if (opening || (page.view === previous.view && page.full === previous.full)) return changed();
    writeAddress('pushState');
    // An assumed f₁ opens Why, and one that a lesson left behind should not.
    if (page.view !== previous.view) exploreLab.setState({ assume: null, along: null, page: null });
  });
}
