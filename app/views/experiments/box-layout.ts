import { isError, type Metric, type Summary } from '../../../src/experiments/summary.ts';
import { cellSettings, contendersOf, type Sweep } from '../../../src/experiments/sweep.ts';
import { asTold } from '../../../src/synthetic/priors.ts';
import type { Bounds } from '../../charts/bounds.ts';
import { jitter } from '../../charts/Dots.tsx';
import type { DataPoint } from '../../charts/Plot.tsx';
import type { Size } from '../../ui/useSize.ts';

/** More dots than this in a box would only be a blot; the box itself counts every sample. */
export const MAX_DOTS = 100;

const FAILURE_ROW_HEIGHT = 13;
/** Narrower than this, a box has no room for a number of its own. */
const ROOMY_SLOT = 21;

const ERROR_RANGES = { focalError: [0.1, 100], poseError: [0.03, 180] };

/** The truth and the prior in each cell; nothing for an error. */
export function referencesOf(sweep: Sweep, metric: Metric): { truth: number; prior: number }[] {
  if (isError(metric)) return [];
  return sweep.x.values.map((_, cell) => {
    const { f1, f2, priorF1, priorF2, sharedCamera } = asTold(cellSettings(sweep, cell));
    return metric === 'f1' || sharedCamera ? { truth: f1, prior: priorF1 } : { truth: f2, prior: priorF2 };
  });
}

/** Unless fitted, it depends on the settings alone, so that it holds still while results stream in. */
function valueRange(sweep: Sweep, summaries: Summary[][], metric: Metric, fitted: boolean): number[] {
  const references = referencesOf(sweep, metric);
  const whiskers = summaries.flat().flatMap(({ box }) => (fitted && box ? [box.low, box.high] : []));
  if (isError(metric)) {
    if (whiskers.length === 0) return ERROR_RANGES[metric];
    return [Math.max(Math.min(...whiskers), 1e-12) / 1.5, Math.max(...whiskers, 1e-11) * 1.5];
  }
  const values = references.flatMap(({ truth, prior }) =>
    whiskers.length > 0 ? [truth] : [truth / 3, 2 * truth, 0.95 * prior, 1.05 * prior],
  );
  const [low, high] = [Math.min(...values, ...whiskers), Math.max(...values, ...whiskers)];
  const margin = whiskers.length > 0 ? Math.max(0.04 * (high - low), 1e-3 * high) : 0;
  return [low - margin, high + margin];
}

/** Along x, cell k spans k ± ½. */
export function boxLayout(sweep: Sweep, summaries: Summary[][], metric: Metric, fitted: boolean, size: Size) {
  const [cells, methods] = [sweep.x.values.length, Math.max(1, contendersOf(sweep).length)];
  const [left, right] = [size.width < 480 ? 50 : 66, size.width - 6];
  const cellWidth = (right - left) / cells;
  const slotWidth = Math.min(44, (0.86 * cellWidth) / methods);
  const slot = slotWidth / cellWidth;
  const roomy = slotWidth >= ROOMY_SLOT;
  const axisOffset = 18 + FAILURE_ROW_HEIGHT * (roomy ? 1 : methods);
  const area: Bounds = { left, right, top: 22, bottom: size.height - 34 - axisOffset };
  const [low, high] = valueRange(sweep, summaries, metric, fitted);
  const xOf = (cell: number, position: number): number => cell + (position - (methods - 1) / 2) * slot;
  return {
    area,
    axisOffset,
    cellWidth,
    slotWidth,
    slot,
    roomy,
    low,
    high,
    xOf,
    /** Values beyond the axis stop at its end. */
    dotAt: (cell: number, position: number, sample: number, value: number): DataPoint => [
      xOf(cell, position) + 0.62 * slot * jitter(sample),
      Math.max(value, low),
    ],
    /** Under its own box, or in a row for each method when the boxes are narrow. */
    failureAt: (cell: number, position: number): { at: DataPoint; drop: number } => ({
      at: [roomy ? xOf(cell, position) : cell, low],
      drop: 22 + (roomy ? 0 : position * FAILURE_ROW_HEIGHT),
    }),
  };
}

export type BoxLayout = ReturnType<typeof boxLayout>;
