import { useEffect, useMemo } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { messageOf } from '../../src/errors.ts';
import { Superseded } from '../workers/client.ts';

/** A value with the input that it was computed from. */
type Held<Input, Value> = { of: Input; value: Value; partial: boolean };

export type Computed<Input, Value> = (Held<Input, Value> | { of: null; value: null; partial: false }) & {
  /** The value is of an earlier input, and stays only until the current one's arrives. */
  stale: boolean;
  /** Why the current input has no value. */
  failure: string | null;
  /** A person stopped the work on the current input. */
  cancelled: boolean;
  /** The value is whole and belongs to the current input: a headline may quote it. */
  settled: boolean;
};

/**
 * `show` hands over a partial value. `signal` aborts when the input is no longer wanted; work that then stops early
 * must throw, since what it returns is taken for whole.
 */
type Run<Value> = { signal: AbortSignal; show: (partial: Value) => void };

/** A drag that has stood still this long has paused. */
export const DRAG_PAUSE_MS = 150;

export type Options<Input> = {
  /** How long an input must stand before work starts, so that long work leaves the cores to a drag. */
  pauseMs?: number;
  /** How many whole values are remembered, for coming back or undoing. */
  keep?: number;
  /** For inputs that are equal without being one object. */
  same?: (a: Input, b: Input) => boolean;
};

type State<Input, Value> = {
  shown: Held<Input, Value> | null;
  kept: Held<Input, Value>[];
  /** Work that ended without a whole value. No message means that it was cancelled. */
  failed: { of: Input; message: string | null } | null;
};

const busy = new Set<AbortSignal>();

/** Whether any value that is wanted is still on its way. */
export const isComputing = (): boolean => [...busy].some(({ aborted }) => !aborted);

/** Slow work on one input at a time, whose value every component that asks for it shares. */
export function createComputation<Input, Value>(
  work: (input: Input, run: Run<Value>) => Promise<Value>,
  { pauseMs = 0, keep = 1, same = Object.is }: Options<Input> = {},
) {
  const store = createStore<State<Input, Value>>(() => ({ shown: null, kept: [], failed: null }));
  let wanted: { input: Input; controller: AbortController } | null = null;
  let [users, started, newestShown] = [0, 0, 0];

  async function run(input: Input, signal: AbortSignal, ticket: number): Promise<void> {
    function hold(value: Value, partial: boolean): void {
      // During a drag every value arrives a little late, and is still better than a frozen picture.
      if (ticket < newestShown || (partial && ticket !== started)) return;
      newestShown = ticket;
      const shown = { of: input, value, partial };
      store.setState(({ kept }) => ({ shown, kept: partial ? kept : [shown, ...kept].slice(0, keep) }));
    }
    try {
      if (!signal.aborted) hold(await work(input, { signal, show: (value) => hold(value, true) }), false);
    } catch (error) {
      if (signal.aborted || error instanceof Superseded) return;
      store.setState({ shown: null, failed: { of: input, message: messageOf(error) } });
    } finally {
      busy.delete(signal);
    }
  }

  function request(input: Input | null): void {
    if (wanted && input !== null && same(wanted.input, input)) return;
    wanted?.controller.abort();
    wanted = input === null ? null : { input, controller: new AbortController() };
    const ticket = ++started;
    const known = store.getState().kept.find(({ of }) => input !== null && same(of, input));
    if (store.getState().failed) store.setState({ failed: null });
    if (!wanted || known) {
      newestShown = ticket;
      store.setState({ shown: known ?? null });
      return;
    }
    busy.add(wanted.controller.signal);
    const start = run.bind(null, wanted.input, wanted.controller.signal, ticket);
    if (pauseMs > 0) setTimeout(() => void start(), pauseMs);
    else void start();
  }

  /** Stops the work, and keeps what it has shown so far. */
  function cancel(): void {
    if (!wanted || read(wanted.input).settled) return;
    wanted.controller.abort();
    store.setState({ failed: { of: wanted.input, message: null } });
  }

  function restart(): void {
    const input = wanted?.input ?? null;
    store.setState({ kept: [] });
    request(null);
    request(input);
  }

  /** Counts a user until the returned function is called. Work stops with the last one. */
  function retain(): () => void {
    users++;
    return () => {
      if (--users === 0) request(null);
    };
  }

  function read(input: Input | null, { shown, kept, failed } = store.getState()): Computed<Input, Value> {
    const isCurrent = ({ of }: { of: Input }) => input !== null && same(of, input);
    const held = kept.find(isCurrent) ?? (input === null ? null : shown);
    const ended = failed && isCurrent(failed) ? failed : null;
    const ending = { failure: ended?.message ?? null, cancelled: ended?.message === null };
    if (!held) return { of: null, value: null, partial: false, stale: false, ...ending, settled: false };
    const stale = !isCurrent(held);
    return { ...held, stale, ...ending, settled: !stale && !held.partial };
  }

  return { store, request, cancel, restart, retain, read };
}

export type Computation<Input, Value> = ReturnType<typeof createComputation<Input, Value>>;

/** What is known about `input`, without starting any work. */
export function useKnown<Input, Value>(computation: Computation<Input, Value>, input: Input | null) {
  const state = useStore(computation.store);
  const { read, cancel, restart } = computation;
  return useMemo(() => ({ ...read(input, state), cancel, restart }), [read, cancel, restart, input, state]);
}

/** Keeps the value of `input` coming while the component is on screen. A null input has no value. */
export function useComputed<Input, Value>(computation: Computation<Input, Value>, input: Input | null) {
  useEffect(() => {
    const release = computation.retain();
    return release;
  }, [computation]);
  useEffect(() => {
    computation.request(input);
  }, [computation, input]);
  return useKnown(computation, input);
}

/** For `same`, where an input is plain data. */
export const sameJson = (a: unknown, b: unknown): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

/** Plain data from a store, as one object for as long as it stays the same, so that it can be an input. */
export function usePlain<State, Value>(store: StoreApi<State>, select: (state: State) => Value): Value {
  const json = useStore(store, (state) => JSON.stringify(select(state)));
  return useMemo(() => JSON.parse(json), [json]);
}
