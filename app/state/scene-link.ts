import type { Method } from '../../src/calibration/methods.ts';
import type { Settings } from '../../src/synthetic/settings.ts';
import type { FigureName, StageControl } from './display.ts';
import type { Lab } from './lab.ts';
import { readLink, writeLink, type Link } from './link.ts';
import { setLinkParams } from './page.ts';
import { DEFAULT_FOCUS, OPENING_SETUP, type Example, type Focus } from './setup.ts';

/** What a player shows. `link` is an address's part after `#`: the scene, its viewpoint, its figure and its controls. */
export type Slide = { title: string; text: string; link: string };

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
