import { createStore, delMany, getMany, promisifyRequest, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import { messageOf } from '../../../src/errors.ts';
import { sessionFromJson, sessionToJson } from '../../../src/project/session.ts';
import type { Session } from '../../../src/project/types.ts';
import { savedPage, storageKey } from '../../state/saved-page.ts';
import { showSession, useProject } from './store.ts';

/**
 * 'session' holds a whole session. 'setup' holds all that is newer but the matches and pictures, so that a slider
 * does not rewrite those. Their `id` ties them together, since another tab may have replaced either.
 */
const KEYS = ['session', 'setup'].map(storageKey);
const [WHOLE, SETUP] = KEYS;

/** A browser's storage can hang for good, without an error. */
const PATIENCE_MS = 4000;
/** While the browser is still clearing, a new connection is closed again at once. */
const CLEARING_MS = 1000;

type Stored = { id?: number; project?: { views?: { picture?: string }[] } } | undefined;

const currentSession = () => useProject.getState().session;

function setupOf(session: Session) {
  const { project, ...rest } = sessionToJson(session);
  const { pairs: _pairs, views, ...others } = project;
  return { ...rest, project: { ...others, views: views.map(({ picture: _picture, ...view }) => view) } };
}

function withSetup(whole: NonNullable<Stored>, setup: Stored) {
  if (!setup || setup.id !== whole.id) return whole;
  const views = setup.project?.views?.map((view, at) => {
    const picture = whole.project?.views?.[at]?.picture;
    return { ...view, ...(picture && { picture }) };
  });
  return { ...whole, ...setup, project: whole.project && { ...whole.project, ...setup.project, views } };
}

export const useStorage = create<{ restored: boolean; fault: string | null }>(() => ({
  restored: false,
  fault: null,
}));

/** Clearing the site's data closes the connection. What is on show is then saved again. */
function onCleared({ target }: Event): void {
  (target as IDBDatabase).close();
  database = undefined;
  tried = null;
  setTimeout(() => void save(), CLEARING_MS);
}

let database: UseStore | undefined;
const connect: UseStore = (mode, use) =>
  (database ??= createStore('focal-lab', 'your-data'))(mode, (store) => {
    for (const type of ['close', 'versionchange']) store.transaction.db.addEventListener(type, onCleared);
    return use(store);
  });

let saved: { session: Session | null; id: number } = { session: null, id: 0 };
let saving = false;

async function write(session: Session | null): Promise<void> {
  // Adding or removing a picture replaces the pairs too.
  const id = session?.project.pairs === saved.session?.project.pairs ? saved.id : Math.random();
  if (session) {
    await connect('readwrite', (store) => {
      const [setup, wholeCount] = [store.get(SETUP), store.count(WHOLE)];
      wholeCount.onsuccess = () => {
        const isThere = wholeCount.result > 0 && (setup.result as Stored)?.id === id;
        if (!isThere) store.put({ ...sessionToJson(session), id }, WHOLE);
        store.put({ ...setupOf(session), id }, SETUP);
      };
      return promisifyRequest(store.transaction);
    });
  } else await delMany(KEYS, connect);
  saved = { session, id };
}

function warn(state: string): void {
  const fault = `This browser’s storage is ${state}, so a reload will lose this data. Save a session file to keep it.`;
  useStorage.setState({ fault: currentSession() && fault });
}

/** The newest state that a write was tried for, so that a failure is not repeated on every result. */
let tried: Session | null = null;

async function save(): Promise<void> {
  if (saving) return;
  saving = true;
  while (currentSession() !== tried) {
    tried = currentSession();
    const patience = setTimeout(() => warn('not answering'), PATIENCE_MS);
    try {
      await write(tried);
      useStorage.setState({ fault: null });
    } catch (error) {
      warn(error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'not available');
    }
    clearTimeout(patience);
  }
  saving = false;
}

async function restore(): Promise<void> {
  let stored: Stored[];
  try {
    stored = await getMany<Stored>(KEYS, connect);
  } catch {
    // Nothing can have been kept. The first write says that storage is missing.
    return;
  }
  const [whole, setup] = stored;
  if (!whole || currentSession()) return;
  try {
    showSession(sessionFromJson('The data kept in this browser', withSetup(whole, setup)));
    tried = currentSession();
    // An earlier version is written anew at the first change, since this version's setup does not fit it.
    if (whole.project) saved = { session: tried, id: whole.id ?? 0 };
  } catch (error) {
    useStorage.setState({ fault: `${messageOf(error)}. It stays there until you bring other data.` });
  }
}

async function startStorage(): Promise<void> {
  // What comes back later still opens, unless other data is on show by then.
  await Promise.race([restore(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  if (savedPage?.session && !currentSession()) showSession(sessionFromJson('This page', savedPage.session));
  useStorage.setState({ restored: true });
  useProject.subscribe(() => void save());
  void save();
}

/** Settles once what the last visit left is back, or overdue. From then on every change is kept. */
export const storageStarted = startStorage();

export const storedSession = (): Promise<Session | null> => storageStarted.then(currentSession);
