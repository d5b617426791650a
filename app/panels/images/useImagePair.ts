import { useEffect, useState } from 'react';
import type { ImageSize, Pair } from '../../../src/types.ts';
import type { Result } from '../../state/lab.ts';
import { pointAt, usePointed } from '../../state/pointing.ts';
import type { Size } from '../../ui/useSize.ts';
import type { Probe } from './useImageGestures.ts';
import { sameMatch, useMatchEditing } from './useMatchEditing.ts';

export const GAP = 6;

/** Each image as large as fits in this room. */
export const fitted = (images: Pair<ImageSize>, { width, height }: Size): Size[] =>
  images.map((image) => {
    const scale = Math.max(Math.min(width / image.width, height / image.height), 1e-6);
    return { width: image.width * scale, height: image.height * scale };
  });

/** The first inlier in each of `count` bands across the middle of image 1, so that their lines stay apart. Without matches, any spot there. */
function examples({ shownMatches, images: [{ width, height }] }: Result, count: number): Probe[] {
  return Array.from({ length: count }, (_, band) => {
    const middle = height * (0.27 + (0.6 * (band + 0.5)) / count);
    if (shownMatches.length === 0)
      return { spot: { camera: 0, x: (width * (band + 1)) / (count + 1), y: middle } };
    return (
      shownMatches.find(
        ({ inlier, match }) => inlier && Math.abs(match[1] - middle) < (0.15 * height) / count,
      ) ?? null
    );
  });
}

/** What the two panes share: what the pointer is over or has chosen, and the state of editing. */
export function useImagePair(analysis: Result | null, exampleCount: number) {
  const [hover, onProbe] = useState<Probe>(null);
  const editing = useMatchEditing();
  const { firstPoint, selected, active } = editing;
  const stillThere =
    selected && (active || analysis?.shownMatches.some(({ match }) => sameMatch(match, selected)));
  const chosen: Probe = firstPoint
    ? { spot: firstPoint }
    : (hover ?? (stillThere ? { match: selected } : null));
  const match = chosen && 'match' in chosen ? chosen.match : null;
  useEffect(() => {
    pointAt(match);
    return () => pointAt(null);
  }, [match]);
  const pointed = usePointed();
  // Until the reader picks a match, a few show what an epipolar line is.
  const probes = chosen
    ? [chosen]
    : pointed
      ? [{ match: pointed }]
      : active || !analysis
        ? []
        : examples(analysis, exampleCount);
  return { chosen, panes: { probes, editing, onProbe } };
}
