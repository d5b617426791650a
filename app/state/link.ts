import { isMethod, TRACED_METHODS } from '../../src/calibration/methods.ts';
import {
  NUMBER_SETTINGS,
  settingFault,
  SWITCH_SETTINGS,
  type NumberSetting,
  type SwitchSetting,
} from '../../src/synthetic/settings.ts';
import { parseNumber } from '../../src/format-number.ts';
import { DEFAULT_FOCUS, DEFAULT_SETUP, EXAMPLES, TABS, type Focus, type Setup } from './setup.ts';

const LINK_VERSION = 1;

export const VIEWS = ['explore', 'experiments', 'data', 'lessons'] as const;
export type View = (typeof VIEWS)[number];

/** A key such as `exp.name` belongs to the part of the page that its prefix names. */
const NAMESPACES = ['exp', 'map', 'solver', 'lesson', 'show'] as const;
export type Namespace = (typeof NAMESPACES)[number];
export type LinkParams = Partial<Record<string, string>>;

export type Link = {
  view: View;
  setup: Setup;
  focus: Focus;
  pinned: Setup | null;
  params: Partial<Record<Namespace, LinkParams>>;
};

type Entry = [key: string, value: string];

const PINNED = 'pin.';
const NUMBERS = Object.keys(NUMBER_SETTINGS) as NumberSetting[];
const SWITCHES = Object.keys(SWITCH_SETTINGS) as SwitchSetting[];

const oneOf = <T extends string>(options: readonly T[], text: string): T | undefined =>
  options.find((option) => option === text);

function setupEntries({ settings, methods, example }: Setup): Entry[] {
  const changed = (name: NumberSetting | SwitchSetting) => settings[name] !== DEFAULT_SETUP.settings[name];
  const entries = [
    ...NUMBERS.filter(changed).map((name): Entry => [NUMBER_SETTINGS[name].key, String(settings[name])]),
    ...SWITCHES.filter(changed).map((name): Entry => [SWITCH_SETTINGS[name].key, settings[name] ? '1' : '0']),
  ];
  if (methods.join() !== DEFAULT_SETUP.methods.join()) entries.push(['methods', methods.join()]);
  if (example) entries.push(['photos', example]);
  return entries;
}

/** The fragment of the URL, without its `#`. Defaults are left out. */
export function writeLink({ view, setup, focus, pinned, params }: Link): string {
  const entries: Entry[] = [['v', String(LINK_VERSION)]];
  if (view !== 'explore') entries.push(['view', view]);
  entries.push(...setupEntries(setup));
  if (focus.tab !== DEFAULT_FOCUS.tab) entries.push(['tab', focus.tab]);
  if (focus.followed !== DEFAULT_FOCUS.followed) entries.push(['trace', focus.followed]);
  if (focus.iteration !== null) entries.push(['it', String(focus.iteration)]);
  if (pinned) {
    entries.push(['pin', '1'], ...setupEntries(pinned).map(([key, value]): Entry => [PINNED + key, value]));
  }
  for (const [namespace, values] of Object.entries(params)) {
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

function readEntry(link: Link, [key, text]: Entry): string | null {
  if (key === 'v') return text === String(LINK_VERSION) ? null : 'is a version that this page does not know';
  if (key === 'view') return choose(VIEWS, text, (view) => (link.view = view));
  if (key === 'tab') return choose(TABS, text, (tab) => (link.focus.tab = tab));
  if (key === 'trace') return choose(TRACED_METHODS, text, (method) => (link.focus.followed = method));
  if (key === 'it') {
    if (!/^\d{1,4}$/.test(text)) return 'must be a whole number';
    link.focus.iteration = Number(text);
    return null;
  }
  if (key === 'pin' || key.startsWith(PINNED)) {
    link.pinned ??= structuredClone(DEFAULT_SETUP);
    return key === 'pin' ? null : readSetupEntry(link.pinned, [key.slice(PINNED.length), text]);
  }
  const namespace = NAMESPACES.find((name) => key.startsWith(`${name}.`));
  if (!namespace) return readSetupEntry(link.setup, [key, text]);
  link.params[namespace] = { ...link.params[namespace], [key.slice(namespace.length + 1)]: text };
  return null;
}

const shortened = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Reads what it can of a fragment, and lists what it had to ignore. */
export function readLink(fragment: string): { link: Link; ignored: string[] } {
  const setup = structuredClone(DEFAULT_SETUP);
  const link: Link = { view: 'explore', setup, focus: { ...DEFAULT_FOCUS }, pinned: null, params: {} };
  const ignored: string[] = [];
  for (const entry of new URLSearchParams(fragment.replace(/^#/, ''))) {
    const fault = readEntry(link, entry);
    if (fault) ignored.push(`“${shortened(entry.join('='))}” ${fault}`);
  }
  return { link, ignored };
}
