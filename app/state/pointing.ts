import { useEffect } from 'react';
import { create } from 'zustand';
import type { Match } from '../../src/types.ts';
import { distance, type ScreenPoint } from '../ui/useDrag.ts';

/** The match under the pointer, in a photo or in the 3D scene. Every figure on show marks it. */
export const usePointed = create<Match | null>(() => null);

export const pointAt = (match: Match | null): void => usePointed.setState(match, true);

/** Pixels: how near the pointer must be to a match. */
const REACH = 12;

/** Points at the match that is drawn nearest to the pointer, if any is near. */
export function pointNear(
  at: ScreenPoint | null,
  matches: readonly Match[],
  place: (match: Match) => ScreenPoint,
) {
  const away = at ? matches.map((match) => distance(at, place(match))) : [];
  const least = away.reduce((a, b) => Math.min(a, b), REACH);
  pointAt(matches[away.indexOf(least)] ?? null);
}

/** A match that was tapped belongs to one scene, and is let go when that changes or leaves the screen. */
export function usePointingWithin(scene: object): void {
  useEffect(() => () => pointAt(null), [scene]);
}
