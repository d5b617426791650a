import { METHOD_NAMES, type Method } from '../../src/calibration/methods.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src/synthetic/settings.ts';
import type { Link, LinkParams } from './link.ts';
import { linkParams, setLinkParams, showFullLab, useLinkParams, usePage } from './page.ts';
import { DIALS, TABS, type Dial } from './setup.ts';

const PANELS = ['scene', 'images', 'scrubber', 'tabs', 'verdict', 'table', 'convergence', 'spread'] as const;
export type Panel = (typeof PANELS)[number];
export type Control = keyof Settings | 'preset' | 'methods';

const CONTROLS = ['preset', 'methods', ...Object.keys(DEFAULT_SETTINGS)] as Control[];

/** What the first screen can show in place of its own plots. */
export const GUESTS = [...TABS, 'spread', 'images'] as const;
export type Guest = (typeof GUESTS)[number];

/** What a lesson's step, a slide or an embed can show as its one figure. */
export const FIGURES = [
  ...GUESTS,
  ...([
    'scene',
    'world',
    'ray',
    'page',
    'pages',
    'formula',
    'motions',
    'band',
    'table',
    'convergence',
  ] as const),
] as const;
export type FigureName = (typeof FIGURES)[number];

/** Beside such a figure, a method's name is the switch that shows it. */
export type StageControl = Control | Dial | Method | 'iteration';

const STAGE_CONTROLS = [...CONTROLS, ...Object.keys(DIALS), ...METHOD_NAMES, 'iteration'] as StageControl[];

export type StageOptions = { figure: FigureName; controls: StageControl[] };

const PRESENTED_PANELS: Panel[] = ['scene', 'scrubber', 'tabs', 'verdict', 'table', 'convergence'];
const PRESENTED_CONTROLS: Control[] = ['preset', 'theta', 'y', 'noise', 'principalPointError', 'priorF1'];

/** How much of the page shows. Null controls are all of them, in their usual groups. */
export type DisplayOptions = {
  presenting: boolean;
  embedded: boolean;
  panels: readonly Panel[];
  controls: Control[] | null;
  guest: Guest | null;
};

const listed = (text = ''): string[] => text.split(',').filter(Boolean);
const known = <T extends string>(names: readonly T[], text?: string): T[] =>
  [...new Set(listed(text))].filter((name): name is T => names.some((one) => one === name));

export function displayOptionsOf({ present, embed, panels, controls, guest }: LinkParams): DisplayOptions {
  const presenting = present === '1';
  return {
    presenting,
    embedded: embed === '1',
    panels: panels === undefined ? (presenting ? PRESENTED_PANELS : PANELS) : known(PANELS, panels),
    controls: controls === undefined ? (presenting ? PRESENTED_CONTROLS : null) : known(CONTROLS, controls),
    guest: known(GUESTS, guest).at(0) ?? null,
  };
}

/** The one figure that a link shows and the controls beside it: those it names, or else what it was looking at. */
export function readStage({ full, setup, focus, params: { show = {} } }: Link): StageOptions {
  const inSight = full ? focus.tab : focus.assume !== null ? 'world' : setup.example ? 'images' : 'scene';
  const figure = known(FIGURES, show.figure ?? show.guest).at(0) ?? inSight;
  const usual: StageControl[] = setup.example ? ['priorF1'] : [figure === 'world' ? 'assume' : 'theta', 'y'];
  return { figure, controls: show.controls === undefined ? usual : known(STAGE_CONTROLS, show.controls) };
}

export function ignoredDisplayOptions({ panels, controls, guest, figure }: LinkParams): string[] {
  const unknown = (names: readonly string[], text?: string) =>
    listed(text).filter((name) => !names.includes(name));
  return [
    ...unknown(PANELS, panels),
    ...unknown(figure ? STAGE_CONTROLS : CONTROLS, controls),
    ...unknown(FIGURES, figure),
    ...unknown(GUESTS, guest),
  ].map((name) => `“${name.slice(0, 40)}” is not a panel or a control`);
}

export const useDisplayOptions = (): DisplayOptions => displayOptionsOf(useLinkParams('show'));

export const showGuest = (guest: Guest | null): void =>
  setLinkParams('show', { ...linkParams('show'), guest: guest ?? undefined });

let leftFullLab = false;

/** Explore presents its first screen, and afterwards returns to the full lab if that was open. */
export function setPresenting(on: boolean): void {
  const { view, full } = usePage.getState();
  setLinkParams('show', { ...linkParams('show'), present: on ? '1' : undefined, guest: undefined });
  if (view === 'explore') showFullLab(!on && (full || leftFullLab));
  leftFullLab = on && full;
  // Where full screen is refused, as in a frame or on an iPhone, the large layout still applies.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}
