import { useEffect } from 'react';
import { create } from 'zustand';
import type { Match } from '../../src/types.ts';

/** The match under the pointer, in a photo or in the 3D scene. Every figure on show marks it. */
export const usePointed = create<Match | null>(() => null);

export const pointAt = (match: Match | null): void => usePointed.setState(match, true);

/** A match that was tapped belongs to one scene, and is let go when that changes or leaves the screen. */
export function usePointingWithin(scene: object): void {
  useEffect(() => () => pointAt(null), [scene]);
}
