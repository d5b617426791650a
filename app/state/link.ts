import { isMethod, TRACED_METHODS } from '../../src/calibration/methods.ts';
import {
  NUMBER_SETTINGS,
  numberFault,
  settingFault,
  SWITCH_SETTINGS,
  type NumberSetting,
  type SwitchSetting,
} from '../../src/synthetic/settings.ts';
import { parseNumber } from '../../src/format-number.ts';
import {
  DEFAULT_FOCUS,
  DEFAULT_SETUP,
  DIALS,
  EXAMPLES,
  OPENING_SETUP,
  ORBIT_RANGES,
  TABS,
  type Dial,
  type Focus,
  type Setup,
} from './setup.ts';

export const LINK_VERSION = 2;

export const VIEWS = ['explore', 'weights', 'experiments', 'data', 'lessons', 'slides'] as const;
export type Screen = (typeof VIEWS)[number];

/** A key such as `exp.name` belongs to the part of the page that its prefix names. */
const NAMESPACES = ['exp', 'w', 'map', 'solver', 'lesson', 'show', 'why', 'data', 'slides'] as const;
export type Namespace = (typeof NAMESPACES)[number];
export type LinkParams = Partial<Record<string, string>>;

export type Link = {
  view: Screen;
  /** Whether Explore shows the full lab in place of the first screen. */
  full: boolean;
  setup: Setup;
  focus: Focus;
  pinned: Setup | null;
  params: Partial<Record<Namespace, LinkParams>>;
};

/** What a link of each version means where it is silent. */
const DEFAULTS: Record<string, Pick<Link, 'full' | 'setup' | 'focus'>> = {
  1: { full: true, setup: DEFAULT_SETUP, focus: { ...DEFAULT_FOCUS, tab: 'cost' } },
  2: { full: false, setup: OPENING_SETUP, focus: DEFAULT_FOCUS },
};

type Entry = [key: string, value: string];

const PINNED = 'pin.';
const NUMBERS = Object.keys(NUMBER_SETTINGS) as NumberSetting[];
const SWITCHES = Object.keys(SWITCH_SETTINGS) as SwitchSetting[];
const DIAL_NAMES = Object.keys(DIALS) as Dial[];

const oneOf = <T extends string>(options: readonly T[], text: string): T | undefined =>
  options.find((option) => option === text);

function setupEntries({ settings, methods, example }: Setup): Entry[] {
  const changed = (name: NumberSetting | SwitchSetting) => settings[name] !== OPENING_SETUP.settings[name];
  const entries = [
    ...NUMBERS.filter(changed).map((name): Entry => [NUMBER_SETTINGS[name].key, String(settings[name])]),
    ...SWITCHES.filter(changed).map((name): Entry => [SWITCH_SETTINGS[name].key, settings[name] ? '1' : '0']),
  ];
  if (methods.join() !== OPENING_SETUP.methods.join()) entries.push(['methods', methods.join()]);
  if (example) entries.push(['photos', example]);
  return entries;
}

/** The fragment of the URL, without its `#`. Defaults are left out. */
export function writeLink({ view, full, setup, focus, pinned, params }: Link): string {
  const entries: Entry[] = [['v', String(LINK_VERSION)]];
  if (view !== 'explore') entries.push(['view', view]);
  if (full) entries.push(['lab', '1']);
  entries.push(...setupEntries(setup));
  if (focus.tab !== DEFAULT_FOCUS.tab) entries.push(['tab', focus.tab]);
  if (focus.followed !== DEFAULT_FOCUS.followed) entries.push(['trace', focus.followed]);
  if (focus.iteration !== null) entries.push(['it', String(focus.iteration)]);
  for (const dial of DIAL_NAMES) if (focus[dial] !== null) entries.push([dial, String(focus[dial])]);
  if (focus.orbit) {
    const { azimuth, elevation, zoom } = focus.orbit;
    entries.push(['eye', [azimuth, elevation, zoom].map((value) => Number(value.toFixed(2))).join()]);
  }
  if (pinned) {
    entries.push(['pin', '1'], ...setupEntries(pinned).map(([key, value]): Entry => [PINNED + key, value]));
  }
  for (const [namespace, values = {}] of Object.entries(params)) {
    for (const [key, value] of Object.entries(values)) {
      if (value !== undefined) entries.push([`${namespace}.${key}`, value]);
    }
  }
  return new URLSearchParams(entries).toString().replaceAll('%2C', ',');
}

/** Each reader applies one entry, and returns why it could not, or null. */
function readSetupEntry(setup: Setup, [key, text]: Entry): string | null {
  const number = NUMBERS.find((name) => NUMBER_SETTINGS[name].key === key);
  if (number) {
    const fault = settingFault(number, parseNumber(text));
    if (!fault) setup.settings[number] = parseNumber(text);
    return fault;
  }
  const flag = SWITCHES.find((name) => SWITCH_SETTINGS[name].key === key);
  if (flag) return choose(['0', '1'], text, (value) => (setup.settings[flag] = value === '1'));
  if (key === 'photos') return choose(EXAMPLES, text, (value) => (setup.example = value));
  if (key !== 'methods') return 'is not a setting';
  const names = [...new Set(text.split(',').filter(Boolean))];
  const known = names.filter(isMethod);
  if (known.length > 0 || names.length === 0) setup.methods = known;
  return known.length === names.length ? null : 'names an unknown method';
}

function choose<T extends string>(options: readonly T[], text: string, accept: (value: T) => unknown) {
  const value = oneOf(options, text);
  if (value === undefined) return `must be one of ${options.join(', ')}`;
  accept(value);
  return null;
}

function readOrbit(focus: Focus, text: string): string | null {
  const [azimuth, elevation, zoom, ...rest] = text.split(',').map(parseNumber);
  const fault =
    numberFault({ range: ORBIT_RANGES.elevation }, elevation) ??
    numberFault({ range: ORBIT_RANGES.zoom }, zoom);
  if (fault || !Number.isFinite(azimuth) || rest.length > 0)
    return `must be an azimuth, an elevation from ${ORBIT_RANGES.elevation.join(' to ')} and a zoom from ${ORBIT_RANGES.zoom.join(' to ')}`;
  focus.orbit = { azimuth, elevation, zoom };
  return null;
}

function readEntry(link: Link, [key, text]: Entry, defaults: Setup): string | null {
  if (key === 'v') return Object.hasOwn(DEFAULTS, text) ? null : 'is a version that this page does not know';
  if (key === 'view') return choose(VIEWS, text, (view) => (link.view = view));
  if (key === 'lab') return choose(['0', '1'], text, (value) => (link.full = value === '1'));
  if (key === 'tab') return choose(TABS, text, (tab) => (link.focus.tab = tab));
  if (key === 'trace') return choose(TRACED_METHODS, text, (method) => (link.focus.followed = method));
  if (key === 'it') {
    if (!/^\d{1,4}$/.test(text)) return 'must be a whole number';
    link.focus.iteration = Number(text);
    return null;
  }
  if (key === 'eye') return readOrbit(link.focus, text);
  const dial = oneOf(DIAL_NAMES, key);
  if (dial) {
    const fault = numberFault({ range: DIALS[dial] }, parseNumber(text));
    if (!fault) link.focus[dial] = parseNumber(text);
    return fault;
  }
  if (key === 'pin' || key.startsWith(PINNED)) {
    link.pinned ??= structuredClone(defaults);
    return key === 'pin' ? null : readSetupEntry(link.pinned, [key.slice(PINNED.length), text]);
  }
  const namespace = NAMESPACES.find((name) => key.startsWith(`${name}.`));
  if (!namespace) return readSetupEntry(link.setup, [key, text]);
  link.params[namespace] = { ...link.params[namespace], [key.slice(namespace.length + 1)]: text };
  return null;
}

/** Names an entry of a link, with why it was ignored. */
export function ignoredEntry(key: string, text: string, fault: string): string {
  const entry = `${key}=${text}`;
  return `“${entry.length > 40 ? `${entry.slice(0, 40)}…` : entry}” ${fault}`;
}

/** Applies each entry of a view's part of a link to `start`. `read` gives what one changes, or why it cannot be used. */
export function readEntries<State>(
  namespace: Namespace,
  params: LinkParams,
  start: State,
  read: (key: string, text: string, state: State) => Partial<State> | string,
): [state: State, ignored: string[]] {
  let state = start;
  const ignored: string[] = [];
  for (const [key, text] of Object.entries(params)) {
    const change = text === undefined ? {} : read(key, text, state);
    if (typeof change === 'string') ignored.push(ignoredEntry(`${namespace}.${key}`, text!, change));
    else state = { ...state, ...change };
  }
  return [state, ignored];
}

/** Reads what it can of a fragment, and lists what it had to ignore. */
export function readLink(fragment: string): { link: Link; ignored: string[] } {
  const entries = new URLSearchParams(fragment.replace(/^#/, ''));
  // Version 1 did not insist on its number, so a link without one is of that version.
  const version = entries.get('v') ?? (entries.size > 0 ? '1' : '');
  const defaults = DEFAULTS[Object.hasOwn(DEFAULTS, version) ? version : LINK_VERSION];
  const link: Link = { view: 'explore', ...structuredClone(defaults), pinned: null, params: {} };
  const ignored: string[] = [];
  for (const entry of entries) {
    const fault = readEntry(link, entry, defaults.setup);
    if (fault) ignored.push(ignoredEntry(...entry, fault));
  }
  return { link, ignored };
}
