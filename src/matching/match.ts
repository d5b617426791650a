import { mapPair, type ImageSize, type Match, type Pair } from '../types.ts';
import { blurred, findCorners, findFeatures, matchFeatures, type Vision } from './features.ts';
import type { GrayImage, Point } from './gray.ts';
import { growMatches, verifySeeds } from './grow.ts';

/** `share` runs from 0 to 1. */
export type Progress = { step: string; share: number };

/** Pixels: the blur before fine and before rough alignment. */
const BLUR = { fine: 0.7, rough: 1.6 };
/** Corners stand far enough apart to cover the whole image, and for their patches to overlap little. */
const CORNER_SPACING = { least: 7, cells: 12_000 };
/** Unrelated photos leave a seed or two at most. */
const MIN_SEEDS = 5;

/** To a hundredth of a pixel of the original, with the origin at its top-left corner. */
function inOriginal({ x, y }: Point, gray: GrayImage, original: ImageSize): Pair<number> {
  const rounded = (value: number) => Math.round(100 * value) / 100;
  return [
    rounded(((x + 0.5) * original.width) / gray.width),
    rounded(((y + 0.5) * original.height) / gray.height),
  ];
}

/** Matches between two photos, best first. None if they do not overlap. */
export function matchPhotos(
  cv: Vision,
  photos: Pair<{ gray: GrayImage; size: ImageSize }>,
  report: (progress: Progress) => void,
): Match[] {
  const features = mapPair(photos, ({ gray }, index) => {
    report({ step: `Finding features in photo ${index + 1}`, share: 0.35 + 0.15 * index });
    return findFeatures(cv, gray);
  });
  report({ step: 'Matching features', share: 0.65 });
  const fine = mapPair(photos, ({ gray }) => blurred(cv, gray, BLUR.fine));
  const rough = mapPair(photos, ({ gray }) => blurred(cv, gray, BLUR.rough));
  const seeds = verifySeeds(fine, rough, matchFeatures(...features));
  if (seeds.length < MIN_SEEDS) return [];

  report({ step: 'Refining the matches', share: 0.85 });
  const [first, second] = photos;
  const spacing = Math.max(CORNER_SPACING.least, Math.sqrt(first.gray.data.length / CORNER_SPACING.cells));
  return growMatches(fine, seeds, findCorners(cv, fine[0], spacing), spacing)
    .sort((a, b) => a.uncertainty - b.uncertainty)
    .map(({ from, to }) => [
      ...inOriginal(from, first.gray, first.size),
      ...inOriginal(to, second.gray, second.size),
    ]);
}
