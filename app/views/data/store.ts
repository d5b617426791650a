import { create } from 'zustand';
import type { Interpretation } from '../../../src/formats/interpret.ts';
import type { Session, UserData } from '../../../src/formats/session.ts';
import type { Settings } from '../../../src/synthetic/settings.ts';
import type { Match } from '../../../src/types.ts';
import { createLab } from '../../state/lab.ts';
import { interpretData, priorSettings, settingsFor } from './user-data.ts';

type DataState = {
  data: UserData | null;
  /** What `interpret` made of the data. */
  findings: Interpretation | null;
  /** What each change of the data replaced, newest last. */
  past: Session[];
};

const MAX_UNDOS = 30;
/** Edits that follow each other this closely are one held key, and one undo. */
const SAME_GESTURE_MS = 400;

export const dataLab = createLab();

export const useData = create<DataState>(() => ({ data: null, findings: null, past: [] }));

export function currentSession(): Session | null {
  const { data } = useData.getState();
  const { settings, methods } = dataLab.getState();
  return data && { data, settings, methods };
}

/** Throws, and changes nothing, if the data cannot be interpreted. */
function show({ data, settings, methods }: Session, past: Session[]): void {
  const findings = interpretData(data);
  const { names, pictures, credit, matches } = data;
  const onEditMatches = matches && editMatches;
  dataLab.setState({
    settings,
    methods,
    history: [],
    data: { dataset: findings.dataset, label: names.join(', '), photos: pictures, credit, onEditMatches },
  });
  useData.setState({ data, findings, past });
}

function remembered(): Session[] {
  const [{ past }, session] = [useData.getState(), currentSession()];
  return session ? [...past, session].slice(-MAX_UNDOS) : past;
}

/** Shows other data, of which the last result says nothing. */
function switchTo(session: Session, past: Session[]): void {
  show(session, past);
  dataLab.setState({ analysis: null, spread: null, pinned: null, iteration: null, playing: false });
}

export const openSession = (session: Session): void => switchTo(session, remembered());

export function openData(data: UserData, sharedCamera = false): void {
  openSession({ data, settings: settingsFor(data, sharedCamera), methods: dataLab.getState().methods });
}

/** Changes the data and keeps the settings, except a prior whose source has changed. */
export function reviseData(data: UserData, past = remembered()): void {
  const session = currentSession();
  if (!session) return;
  const [before, after] = [priorSettings(session.data), priorSettings(data)];
  const settings: Settings = { ...session.settings };
  for (const name of ['priorF1', 'priorF2'] as const)
    if (after[name] !== before[name]) settings[name] = after[name];
  show({ ...session, data, settings }, past);
}

let lastEdit = { time: 0, count: 0 };

function editMatches(matches: Match[]): void {
  const { data, past } = useData.getState();
  const continued = matches.length === lastEdit.count && Date.now() - lastEdit.time < SAME_GESTURE_MS;
  lastEdit = { time: Date.now(), count: matches.length };
  if (data) reviseData({ ...data, matches, coordinates: 'pixels' }, continued ? past : remembered());
}

const undoSetting = dataLab.getState().undo;

/** Reverses the settings changed since the data last changed, one by one, and then that change itself. */
export function undo(): void {
  const { data, past } = useData.getState();
  const previous = past.at(-1);
  if (dataLab.getState().history.length > 0) undoSetting();
  else if (previous) (previous.data.names === data?.names ? show : switchTo)(previous, past.slice(0, -1));
}

dataLab.setState({ undo });

export function clearData(): void {
  useData.setState({ data: null, findings: null, past: remembered() });
  dataLab.setState({ data: null, analysis: null, history: [] });
}
