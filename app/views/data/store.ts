import { create } from 'zustand';
import type { Interpretation } from '../../../src/formats/read/interpret.ts';
import type { Session, UserData, UserSet } from '../../../src/formats/stored/session.ts';
import type { Settings } from '../../../src/synthetic/settings.ts';
import type { Match, ViewPair } from '../../../src/types.ts';
import { createLab } from '../../state/lab.ts';
import { createUndoStack } from '../../state/undo.ts';
import { pairSession } from './user-set.ts';
import { interpretData, priorSettings, settingsFor } from './user-data.ts';

type DataState = {
  /** The pair on show. With a `set` it is one of that set's, and without it the set itself is on show. */
  data: UserData | null;
  set: UserSet | null;
  /** What `interpret` made of the data. */
  findings: Interpretation | null;
  /** What each change of the data replaced, newest last. */
  past: Session[];
  /** Whether the full lab is unfolded round the pair. */
  full: boolean;
};

const MAX_UNDOS = 30;
const undoStack = createUndoStack<Session>(MAX_UNDOS);

export const dataLab = createLab();

export const useData = create<DataState>(() => ({
  data: null,
  set: null,
  findings: null,
  past: [],
  full: false,
}));

export function currentSession(): Session | null {
  const { data, set } = useData.getState();
  const { settings, methods } = dataLab.getState();
  return (data ?? set) && { data: data ?? undefined, set: set ?? undefined, settings, methods };
}

/** Throws, and changes nothing, if the data cannot be interpreted. */
function show({ data, set, settings, methods }: Session, past: Session[]): void {
  const findings = data && interpretData(data);
  const shown = data &&
    findings && {
      dataset: findings.dataset,
      label: data.names.join(', '),
      photos: data.pictures,
      credit: data.credit,
      onEditMatches: data.matches && editMatches,
    };
  dataLab.setState({ settings, methods, history: [], data: shown ?? null });
  useData.setState({ data: data ?? null, set: set ?? null, findings: findings ?? null, past });
}

function remembered(gesture?: string): Session[] {
  const [{ past }, session] = [useData.getState(), currentSession()];
  return session ? undoStack.push(past, session, gesture) : past;
}

/** Shows other data, of which the last result says nothing. */
function switchTo(session: Session, past: Session[]): void {
  show(session, past);
  // The answer to an F alone is that of `guarded`, so the plot beside it follows that method.
  if (!session.data?.matches) dataLab.setState({ followed: 'guarded' });
  dataLab.setState({
    analysis: null,
    spread: null,
    pinned: null,
    iteration: null,
    playing: false,
    orbit: null,
  });
}

export const openSession = (session: Session): void => switchTo(session, remembered());

export function openData(data: UserData, sharedCamera = false): void {
  const settings = settingsFor(data, sharedCamera || data.cameraName !== undefined);
  openSession({ data, settings, methods: dataLab.getState().methods });
}

export function openSet(set: UserSet): void {
  const { settings, methods } = dataLab.getState();
  openSession({ set, settings, methods });
}

/** Changes the lenses or the priors, and keeps the viewpoint. */
export function reviseSet(set: UserSet): void {
  useData.setState({ set, past: remembered() });
}

/** The set stays behind its pair, and nothing that is done to the pair changes it. */
export function openPairOf(set: UserSet, pair: ViewPair): void {
  openSession({ set, ...pairSession(set, pair), methods: dataLab.getState().methods });
}

export const showFullLab = (full: boolean): void => useData.setState({ full });

/** Changes the data and keeps the settings, except a prior whose source has changed. */
export function reviseData(data: UserData, past = remembered()): void {
  const session = currentSession();
  if (!session?.data) return;
  const [before, after] = [priorSettings(session.data), priorSettings(data)];
  const settings: Settings = { ...session.settings };
  for (const name of ['priorF1', 'priorF2', 'logFocalSigma'] as const)
    if (after[name] !== before[name]) settings[name] = after[name];
  show({ ...session, data, settings }, past);
}

// The width that came with an EXIF prior says nothing of a prior typed in its place.
dataLab.subscribe(({ settings, data: shown }, before) => {
  const { data } = useData.getState();
  if (!data || shown !== before.data || settings.logFocalSigma === 0) return;
  const imported = priorSettings(data);
  const isReplaced = (['priorF1', 'priorF2'] as const).some(
    (name) => before.settings[name] === imported[name] && settings[name] !== imported[name],
  );
  if (isReplaced && settings.logFocalSigma === imported.logFocalSigma)
    dataLab.setState({ settings: { ...settings, logFocalSigma: 0 } });
});

function editMatches(matches: Match[]): void {
  const { data } = useData.getState();
  // Moves keep the number of matches, so a held key is one gesture.
  if (data) reviseData({ ...data, matches, coordinates: 'pixels' }, remembered(String(matches.length)));
}

const undoSetting = dataLab.getState().undo;

/** Reverses the settings changed since the data last changed, one by one, and then that change itself. */
export function undo(): void {
  const { data, past } = useData.getState();
  if (dataLab.getState().history.length > 0) return undoSetting();
  const [previous, rest] = undoStack.pop(past);
  if (previous) (previous.data?.names === data?.names ? show : switchTo)(previous, rest);
}

dataLab.setState({ undo });

export function clearData(): void {
  useData.setState({ data: null, set: null, findings: null, past: remembered() });
  dataLab.setState({ data: null, analysis: null, history: [] });
}
