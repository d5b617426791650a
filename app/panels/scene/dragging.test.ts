import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../src/synthetic/settings.ts';
import { dragGrip, gripPosition, gripsOf } from './dragging.ts';

const toScreen = ([x, y, z]) => ({
  x: (900 * (0.3 * z - x)) / (z + 4000),
  y: (900 * (-y - 0.4 * z)) / (z + 4000),
});

test('within the rig, a drag changes only the height or only the tilt', () => {
  const [move, turn] = gripsOf(DEFAULT_SETTINGS);
  for (const [grip, change] of [
    [move, { y: -120 }],
    [turn, { theta: 14 }],
  ]) {
    const target = toScreen(gripPosition(grip, { ...DEFAULT_SETTINGS, ...change }));
    expect(dragGrip(grip, DEFAULT_SETTINGS, target, toScreen)).toEqual(change);
  }
});

test('every free grip ends under a pointer that it can reach', () => {
  const settings = { ...DEFAULT_SETTINGS, freeCameras: true };
  for (const grip of gripsOf(settings, true)) {
    const step = grip.action === 'Move' ? 200 : -20;
    const moved = { [grip.horizontal]: settings[grip.horizontal] + step, [grip.vertical]: step };
    const target = toScreen(gripPosition(grip, { ...settings, ...moved }));
    const end = toScreen(gripPosition(grip, { ...settings, ...dragGrip(grip, settings, target, toScreen) }));
    expect(Math.hypot(end.x - target.x, end.y - target.y)).toBeLessThan(0.5);
  }
});
