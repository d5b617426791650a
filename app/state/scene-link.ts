import { create } from 'zustand';
import type { Method } from '../../src/calibration/methods.ts';
import type { Settings } from '../../src/synthetic/settings.ts';
import { readStage, type FigureName, type StageControl } from './display.ts';
import type { Lab } from './lab.ts';
import { readLink, writeLink, type Link } from './link.ts';
import { setLinkParams } from './page.ts';
import { DEFAULT_FOCUS, OPENING_SETUP, type Example, type Focus } from './setup.ts';

/** What a player shows. `link` is an address's part after `#`: the scene, its viewpoint, its figure and its controls. */
export type Slide = { title: string; text: string; link: string };

/** The slide that a player has on show, and the one after it. */
export const useShownSlide = create<{ slide?: Slide; next?: Slide }>(() => ({}));

/** The parts of a link, for those that are written in code. What is left out is as on the first screen. */
export type SceneParts = Partial<Focus> & {
  settings?: Partial<Settings>;
  methods?: Method[];
  example?: Example;
  figure?: FigureName;
  controls?: StageControl[];
  params?: Link['params'];
};

export function writeScene({
  settings,
  methods,
  example,
  figure,
  controls,
  params,
  ...focus
}: SceneParts): string {
  return writeLink({
    view: 'explore',
    full: false,
    setup: {
      settings: { ...OPENING_SETUP.settings, ...settings },
      methods: methods ?? OPENING_SETUP.methods,
      example: example ?? null,
    },
    focus: { ...DEFAULT_FOCUS, ...focus },
    pinned: null,
    params: { ...params, show: { figure, controls: controls?.join() } },
  });
}

/** Sets a link's scene in a lab, as one step that can be undone. The view on show stays. */
export function openScene(lab: Lab, scene: Link | string): void {
  const { setup, focus, pinned, params } = typeof scene === 'string' ? readLink(scene).link : scene;
  lab.getState().load(setup);
  lab.setState({ ...focus, pinned: pinned && { ...pinned, analysis: null }, enlarged: null });
  for (const namespace of ['solver', 'map'] as const) setLinkParams(namespace, params[namespace] ?? {});
}

/** What is on show, as the link of a slide. If a player shows it, it has the figure and the controls of that slide. */
export function slideLinkOf(now: Link, played?: Slide): string {
  const source = played ? readLink(played.link).link : now;
  const { solver, map, why: _why, lesson: _lesson, slides: _slides, show: _show, ...others } = now.params;
  if (source.view !== 'explore') return writeLink({ ...now, view: source.view, params: others });
  const { figure, controls } = readStage(source);
  const show = { figure, controls: controls.join() };
  return writeLink({ ...now, view: 'explore', full: false, params: { solver, map, show } });
}
