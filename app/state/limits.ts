import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import { clamp } from '../../src/math/statistics.ts';
import type { Settings } from '../../src/synthetic/settings.ts';
import { isDragging } from '../ui/useDrag.ts';
import type { Dial } from './setup.ts';

export type Span = readonly [low: number, high: number];

/** How far a value may go, and where a pointer that comes near is drawn in. */
export type Limit = { span?: Span; snap?: number };

/** With `only`, nothing else can be changed: by a slider, a camera, a plot or a key. */
export type Limits = { of: Partial<Record<keyof Settings | Dial, Limit>>; only?: boolean };

const NO_LIMITS: Limits = { of: {} };
/** The share of its span within which a value snaps. */
const SNAP_SHARE = 0.02;

/** Those of the screen on show. */
export const useLimits = create<Limits>(() => NO_LIMITS);

/** Sets the limits for as long as the caller is shown. Keep the object stable. */
export function useLimitsWhileShown(limits: Limits): void {
  useLayoutEffect(() => {
    useLimits.setState(limits, true);
    return () => useLimits.setState(NO_LIMITS, true);
  }, [limits]);
}

export const mayChange = ({ of, only }: Limits, name: keyof Limits['of']): boolean => !only || name in of;

export function limited(value: number, { span, snap }: Limit = {}): number {
  if (!span) return value;
  const isNear = snap !== undefined && Math.abs(value - snap) < SNAP_SHARE * (span[1] - span[0]);
  return isNear && isDragging() ? snap : clamp(value, ...span);
}

/** As much of a change as the limits allow. A switch brings with it the settings that it implies. */
export function restrain(patch: Partial<Settings>, limits = useLimits.getState()): Partial<Settings> {
  const entries = Object.entries(patch) as [keyof Settings, number | boolean][];
  const switches =
    entries.some(([, value]) => typeof value === 'boolean') && entries.some(([name]) => name in limits.of);
  return Object.fromEntries(
    entries
      .filter(([name]) => switches || mayChange(limits, name))
      .map(([name, value]) => [name, typeof value === 'number' ? limited(value, limits.of[name]) : value]),
  );
}
