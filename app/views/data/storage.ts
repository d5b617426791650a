import { createStore, delMany, getMany, setMany, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import { messageOf } from '../../../src/errors.ts';
import {
  SESSION_FORMAT,
  SESSION_VERSION,
  sessionFromJson,
  type Session,
} from '../../../src/formats/session.ts';
import { currentSession, dataLab, openSession, useData } from './store.ts';

/**
 * 'session' holds a whole session. 'setup' holds its newer settings and methods, so that a slider does not
 * rewrite the photos. Their `id` ties them together, since another tab may have replaced either.
 */
const KEYS = ['session', 'setup'];

type Stored = { id?: number } | undefined;

export const useStorage = create<{ restored: boolean; fault: string | null }>(() => ({
  restored: false,
  fault: null,
}));

let database: UseStore | undefined;
const connect = (): UseStore => (database ??= createStore('focal-lab', 'your-data'));

let saved: { session: Session | null; id: number } = { session: null, id: 0 };
let saving = false;

async function write(session: Session | null): Promise<void> {
  const sameData = session?.data === saved.session?.data;
  const id = sameData ? saved.id : Math.random();
  if (session) {
    const setup = { id, settings: session.settings, methods: session.methods };
    const whole = { format: SESSION_FORMAT, version: SESSION_VERSION, id, ...session };
    await setMany(Object.entries(sameData ? { setup } : { setup, session: whole }), connect());
  } else await delMany(KEYS, connect());
  saved = { session, id };
}

const isSame = (a: Session | null, b: Session | null): boolean =>
  a?.data === b?.data && a?.settings === b?.settings && a?.methods === b?.methods;

/** The newest state that a write was tried for, so that a failure is not repeated on every result. */
let tried: Session | null = null;

async function save(): Promise<void> {
  if (saving) return;
  saving = true;
  // The two stores change one after the other; this lets both settle.
  await Promise.resolve();
  while (!isSame(currentSession(), tried)) {
    tried = currentSession();
    try {
      await write(tried);
      useStorage.setState({ fault: null });
    } catch (error) {
      const full = error instanceof Error && error.name === 'QuotaExceededError';
      const cause = `This browser’s storage is ${full ? 'full' : 'not available'}`;
      const fault = `${cause}, so a reload will lose this data. Save a session file to keep it.`;
      useStorage.setState({ fault: tried && fault });
    }
  }
  saving = false;
}

async function restore(): Promise<void> {
  let stored: Stored[];
  try {
    stored = await getMany<Stored>(KEYS, connect());
  } catch {
    // Nothing can have been kept. The first write says that storage is missing.
    return;
  }
  const [whole, setup] = stored;
  if (!whole || useData.getState().data) return;
  try {
    openSession(
      sessionFromJson('The data kept in this browser', { ...whole, ...(setup?.id === whole.id && setup) }),
    );
    tried = currentSession();
    saved = { session: tried, id: whole.id ?? 0 };
  } catch (error) {
    useStorage.setState({ fault: `${messageOf(error)}. It stays there until you bring other data.` });
  }
}

async function startStorage(): Promise<void> {
  await restore();
  useStorage.setState({ restored: true });
  for (const store of [useData, dataLab]) store.subscribe(() => void save());
  void save();
}

/** Settles once what the last visit left is back. From then on every change is kept. */
export const storageStarted = startStorage();
