import { METHOD_NAMES, type Method } from '../../src/calibration/methods.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../src/synthetic/settings.ts';
import type { Link, LinkParams } from './link.ts';
import { linkParams, setLinkParams, useLinkParams } from './page.ts';
import { DIALS, TABS, type Dial, type Setup } from './setup.ts';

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
    'photos',
    'field',
    'evidence',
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

/** What acts on each figure, where that is not the rig's tilt and height. */
const USUAL_CONTROLS: Partial<Record<FigureName, StageControl[]>> = {
  images: ['y', 'noise'],
  world: ['assume', 'y'],
  shape: ['assume', 'y'],
  motions: ['assume'],
  ray: ['along'],
  page: ['page'],
  band: ['y', 'noise'],
  spread: ['y', 'noise'],
  table: ['y', 'noise'],
  convergence: ['iteration', 'priorF1', 'y'],
  cost: ['iteration', 'priorF1', 'y'],
  plane: ['iteration', 'priorF1', 'y'],
  weight: ['iteration', 'focalWeight'],
  roots: ['iteration', 'y'],
  equations: ['iteration', 'y'],
  bougnoux: ['y', 'principalPointError'],
};

/** Photos have no rig and no noise to set. */
const OF_RIG: StageControl[] = ['theta', 'y', 'noise', 'principalPointError'];

function usualControls(figure: FigureName, { example }: Setup): StageControl[] {
  const usual = USUAL_CONTROLS[figure] ?? ['theta', 'y'];
  if (!example) return usual;
  const own = usual.filter((name) => !OF_RIG.includes(name));
  return own.length > 0 ? own : ['priorF1'];
}

/** How much of the page shows. Null controls are all of them, in their usual groups. */
export type DisplayOptions = {
  presenting: boolean;
  embedded: boolean;
  panels: readonly Panel[];
  controls: Control[] | null;
  guest: Guest | null;
};

/** An embedded page offers only the controls that it names. */
export const offers = ({ embedded, controls }: DisplayOptions, name: Control): boolean =>
  !embedded || !controls || controls.includes(name);

const listed = (text = ''): string[] => text.split(',').filter(Boolean);
const known = <T extends string>(names: readonly T[], text?: string): T[] =>
  [...new Set(listed(text))].filter((name): name is T => names.some((one) => one === name));

export function displayOptionsOf({ present, embed, panels, controls, guest }: LinkParams): DisplayOptions {
  return {
    presenting: present === '1',
    embedded: embed === '1',
    panels: panels === undefined ? PANELS : known(PANELS, panels),
    controls: controls === undefined ? null : known(CONTROLS, controls),
    guest: known(GUESTS, guest).at(0) ?? null,
  };
}

/** The one figure that a link shows and the controls beside it: those it names, or else what it was looking at. */
export function readStage({ full, setup, focus, params: { show = {} } }: Link): StageOptions {
  const inSight = full ? focus.tab : focus.assume !== null ? 'world' : setup.example ? 'images' : 'scene';
  const figure = known(FIGURES, show.figure ?? show.guest).at(0) ?? inSight;
  const usual = usualControls(figure, setup);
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

/** The figure that was chosen for the talk goes with it, and the view is then as it was. */
export function setPresenting(on: boolean): void {
  const chosen = !on && { figure: undefined, controls: undefined, guest: undefined };
  setLinkParams('show', { ...linkParams('show'), present: on ? '1' : undefined, ...chosen });
  // Where full screen is refused, as in a frame or on an iPhone, the large layout still applies.
  if (on) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}
