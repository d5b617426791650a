import { create } from 'zustand';
import { listed } from '../../../src/format-number.ts';
import type { Interpretation } from '../../../src/formats/read/interpret.ts';
import {
  interpretPair,
  openPairOf,
  pairNames,
  picturesOf,
  twoViewsOf,
  withPair,
} from '../../../src/project/pairs.ts';
import { initialSettings, settingsOf, withSettings } from '../../../src/project/settings.ts';
import type { Project, ProjectPair, Session, TwoViews } from '../../../src/project/types.ts';
import { namesOf } from '../../../src/project/views.ts';
import type { Match } from '../../../src/types.ts';
import { createLab, type LabData } from '../../state/lab.ts';
import { DEFAULT_SETUP } from '../../state/setup.ts';
import { createUndo, type Steps } from '../../state/undo.ts';
import { notify } from '../../ui/notices.ts';

type ProjectState = {
  session: Session | null;
  /** The pair on show and what `interpret` made of it. Without one, the set is on show. */
  shown: { pair: ProjectPair; findings: Interpretation } | null;
};

export const useProject = create<ProjectState>(() => ({ session: null, shown: null }));

/** The last result says nothing of other views. */
const FORGOTTEN = {
  analysis: null,
  pinned: null,
  iteration: null,
  playing: false,
  orbit: null,
  assume: null,
};

/** Shows a session, and derives the lab from its open pair. Throws, and changes nothing, if that cannot be interpreted. */
export function showSession(session: Session | null, steps?: Steps): void {
  const before = useProject.getState();
  const pair = session && openPairOf(session);
  if (!session || !pair) {
    dataLab.setState({ ...steps, ...FORGOTTEN, data: null });
    return useProject.setState({ session, shown: null });
  }
  const { project, methods } = session;
  const setup = { ...steps, settings: settingsOf(session, pair), methods };
  if (pair === before.shown?.pair) {
    dataLab.setState(setup);
    return useProject.setState({ session });
  }
  const twoViews = twoViewsOf(project, pair);
  const findings = interpretPair(twoViews);
  const data: LabData = {
    dataset: findings.dataset,
    label: pairNames(twoViews).join(', '),
    photos: picturesOf(twoViews),
    credit: project.credit,
    onEditMatches: pair.matches && editMatches,
  };
  // An edit keeps the views as they are, and the last result stays in sight until the next.
  const previous = before.session && before.shown && twoViewsOf(before.session.project, before.shown.pair);
  const isEdit = previous?.views.every(({ imported }, at) => imported === twoViews.views[at].imported);
  // The answer to an F alone is that of `guarded`, so the plot beside it follows that method.
  const followed = pair.matches ? dataLab.getState().followed : 'guarded';
  dataLab.setState({ ...setup, data, ...(!isEdit && { ...FORGOTTEN, followed }) });
  useProject.setState({ session, shown: { pair, findings } });
}

const { commit, undo, redo } = createUndo(() => useProject.getState().session, showSession);

/** Every edit is one of these, and so one step of the one undo. */
function edit(change: (session: Session) => Session, gesture?: string): void {
  const { session } = useProject.getState();
  if (session) commit(change(session), gesture);
}

export const editProject = (change: (project: Project) => Project): void =>
  edit((session) => {
    const project = change(session.project);
    // An open pair is known by its place, which other views or pairs would change.
    return {
      ...session,
      project,
      open: project.views.length === session.project.views.length ? session.open : undefined,
    };
  });

export function editPair(change: (pair: TwoViews) => TwoViews, gesture?: string): void {
  const { shown } = useProject.getState();
  if (!shown) return;
  const changed = (project: Project) =>
    withPair(project, shown.pair, change(twoViewsOf(project, shown.pair)));
  edit((session) => ({ ...session, project: changed(session.project) }), gesture);
}

function editMatches(matches: Match[]): void {
  // Moves keep the number of matches, so a held key is one gesture.
  const gesture = `${useProject.getState().session?.open} ${matches.length}`;
  editPair((pair) => ({ ...pair, matches, coordinates: undefined, edited: true }), gesture);
}

export const dataLab = createLab(DEFAULT_SETUP, {
  undo,
  redo,
  change(patch) {
    const { shown, session } = useProject.getState();
    const { settings } = dataLab.getState();
    const names = Object.keys(patch) as (keyof typeof patch)[];
    if (shown && names.some((name) => patch[name] !== settings[name]))
      edit((before) => withSettings(before, shown.pair, patch), `${session?.open} ${names.join()}`);
  },
  load: ({ methods }) => methods && edit((session) => ({ ...session, methods })),
});

const MAX_NAMES_TOLD = 3;

export function openSession(session: Session): void {
  const names = useProject.getState().session && namesOf(useProject.getState().session!.project);
  commit(session);
  if (!names) return;
  const replaced = names.length > MAX_NAMES_TOLD ? `${names[0]} and the rest` : listed(names);
  notify(`This replaced ${replaced}. Undo goes back.`);
}

export const openProject = (project: Project): void =>
  openSession({ project, settings: initialSettings(project), methods: dataLab.getState().methods });

/** A selection, and no step of the undo. */
export function selectPair(open: number | undefined): void {
  const { session } = useProject.getState();
  if (session && session.open !== open) showSession({ ...session, open });
}

export const clearProject = (): void => commit(null);
