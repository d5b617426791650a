import { NUMBER_SETTINGS, SWITCH_SETTINGS, type Settings } from '../../src/synthetic/settings.ts';
import type { LinkParams } from './link.ts';
import { linkParams, setLinkParams, useLinkParams } from './page.ts';

export const PANELS = {
  scene: '3D scene',
  images: 'Both images',
  scrubber: 'Iteration scrubber',
  tabs: 'Tabs (cost, map, solver, shape)',
  verdict: 'Explanation',
  table: 'Estimates table',
  convergence: 'Convergence plot',
  spread: 'Spread over noise draws',
};

export type Panel = keyof typeof PANELS;
export type Control = keyof Settings | 'preset' | 'methods';

export const CONTROL_LABELS = {
  preset: 'Presets',
  ...Object.fromEntries(
    Object.entries({ ...NUMBER_SETTINGS, ...SWITCH_SETTINGS }).map(([name, { label }]) => [name, label]),
  ),
  methods: 'Methods',
} as Record<Control, string>;

const ALL_PANELS = Object.keys(PANELS) as Panel[];
const PRESENTED_PANELS: Panel[] = ['scene', 'scrubber', 'tabs', 'verdict', 'table', 'convergence'];
const PRESENTED_CONTROLS: Control[] = ['preset', 'theta', 'y', 'noise', 'principalPointError', 'priorF1'];

/** How much of the page shows. Null controls are all of them, in their usual groups. */
export type Show = { presenting: boolean; embedded: boolean; panels: Panel[]; controls: Control[] | null };

const listed = (text = ''): string[] => text.split(',').filter(Boolean);
const known = <T extends string>(table: Record<T, string>, text: string): T[] =>
  [...new Set(listed(text))].filter((name): name is T => Object.hasOwn(table, name));

export function showOf({ present, embed, panels, controls }: LinkParams): Show {
  const presenting = present === '1';
  return {
    presenting,
    embedded: embed === '1',
    panels: panels === undefined ? (presenting ? PRESENTED_PANELS : ALL_PANELS) : known(PANELS, panels),
    controls:
      controls === undefined ? (presenting ? PRESENTED_CONTROLS : null) : known(CONTROL_LABELS, controls),
  };
}

export function ignoredInShow({ panels, controls }: LinkParams): string[] {
  return [
    ...listed(panels).filter((name) => !Object.hasOwn(PANELS, name)),
    ...listed(controls).filter((name) => !Object.hasOwn(CONTROL_LABELS, name)),
  ].map((name) => `“${name.slice(0, 40)}” is not a panel or a control`);
}

export const useShow = (): Show => showOf(useLinkParams('show'));

export function setPresenting(on: boolean): void {
  setLinkParams('show', { ...linkParams('show'), present: on ? '1' : undefined });
  // Where full screen is refused, as in a frame or on an iPhone, the large layout still applies.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}
