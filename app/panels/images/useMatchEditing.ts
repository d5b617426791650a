import { useState } from 'react';
import type { Match } from '../../../src/types.ts';
import { useLabStore } from '../../state/lab.ts';
import type { ScreenPoint } from '../../ui/useDrag.ts';

/** A point in one of the two images, in that image's pixels. */
export type Spot = ScreenPoint & { camera: number };

export const pointOf = (match: Match, camera: number): ScreenPoint => ({
  x: match[2 * camera],
  y: match[2 * camera + 1],
});

export const withPoint = (match: Match, { camera, x, y }: Spot): Match =>
  camera === 0 ? [x, y, match[2], match[3]] : [match[0], match[1], x, y];

export const sameMatch = (a: Match, b: Match): boolean => a.every((value, index) => value === b[index]);

/** Adding, moving and deleting matches by hand. They are found by value: the drawn list may be stale. */
export function useMatchEditing() {
  const lab = useLabStore();
  const [active, setActive] = useState(false);
  const [selected, select] = useState<Match | null>(null);
  const [firstPoint, setFirstPoint] = useState<Spot | null>(null);

  function edit(change: (matches: Match[]) => Match[]): void {
    const { data } = lab.getState();
    data?.onEditMatches?.(change(data.dataset.matches ?? []));
  }

  return {
    active,
    selected,
    select,
    /** The half of a new match that waits for its other half. */
    firstPoint,
    toggle: () => {
      setActive(!active);
      setFirstPoint(null);
    },
    place(spot: Spot) {
      if (!firstPoint || firstPoint.camera === spot.camera) return setFirstPoint(spot);
      const match = withPoint(withPoint([0, 0, 0, 0], firstPoint), spot);
      edit((matches) => [...matches, match]);
      select(match);
      setFirstPoint(null);
    },
    move(match: Match, to: Spot) {
      const moved = withPoint(match, to);
      edit((matches) => matches.map((other) => (sameMatch(other, match) ? moved : other)));
      select(moved);
    },
    remove: () => {
      if (!selected) return;
      edit((matches) => matches.filter((other) => !sameMatch(other, selected)));
      select(null);
    },
  };
}

export type MatchEditing = ReturnType<typeof useMatchEditing>;
