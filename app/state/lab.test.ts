import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createLab } from './lab.ts';
import { playbackOf, seek, stepBy, togglePlaying } from './playback.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a drag is one undo, and a pause or another control starts the next', () => {
  const lab = createLab();
  const { change, undo } = lab.getState();
  for (const y of [200, 100, 50]) change({ y });
  vi.advanceTimersByTime(5000);
  change({ y: 10 });
  change({ theta: 3 });
  const undone = [1, 2, 3, 4].map(() => {
    undo();
    const { y, theta } = lab.getState().settings;
    return [y, theta];
  });
  expect(undone).toEqual([
    [10, 0],
    [50, 0],
    [300, 0],
    [300, 0],
  ]);
  const { redo } = lab.getState();
  redo();
  redo();
  expect(lab.getState()).toMatchObject({ settings: { y: 10, theta: 0 }, canUndo: true, canRedo: true });
  change({ theta: 5 });
  expect(lab.getState().canRedo).toBe(false);
});

test('the scrubber stays at the end of a trace that grows, and stops playing there', () => {
  const lab = createLab();
  const withIterates = (length) =>
    lab.setState({ analysis: { estimates: [{ method: 'guarded', trace: Array.from({ length }) }] } });
  const index = () => playbackOf(lab.getState()).index;
  withIterates(3);
  togglePlaying(lab);
  expect([index(), lab.getState().playing]).toEqual([0, true]);
  stepBy(lab, 1, true);
  stepBy(lab, 1, true);
  expect([index(), lab.getState().playing]).toEqual([2, false]);
  withIterates(8);
  expect(index()).toBe(7);
  seek(lab, -1);
  expect(index()).toBe(0);
});
