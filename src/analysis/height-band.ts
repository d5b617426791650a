import type { Method } from '../calibration/methods.ts';
import { quantileOfSorted } from '../math/statistics.ts';
import { criticalHeight } from '../synthetic/rig.ts';
import { NUMBER_SETTINGS, type Settings } from '../synthetic/settings.ts';
import type { Draw } from './types.ts';

export const BAND_DRAWS = 60;
/** The band holds this share of the answers, about their median. */
export const BAND_SHARE = 0.8;

/** Units either side of the critical height: close together where the answers change fastest. */
const OFFSETS = [10, 25, 50, 85, 130, 200, 290, 400, 550];

/** The critical height, or zero for free cameras, whose critical height may be anywhere. */
export const bandCentre = ({ theta, freeCameras }: Settings): number =>
  freeCameras ? 0 : criticalHeight(theta);

/** From the bottom of the height's slider to its top. */
export function bandHeights(settings: Settings): number[] {
  const [low, high] = NUMBER_SETTINGS.y.slider;
  const critical = bandCentre(settings);
  const heights = [0, ...OFFSETS, ...OFFSETS.map((offset) => -offset)].map((offset) => critical + offset);
  return [low, ...heights.filter((y) => y > low + 1 && y < high - 1).sort((a, b) => a - b), high];
}

/** One method's f₁ at one height. The band is null if no draw has an answer. */
export type BandColumn = {
  y: number;
  failures: number;
  band: { low: number; high: number } | null;
};

/** `draws` holds, for each draw of the noise, the answers at each of the heights. */
export function summariseBand(
  heights: readonly number[],
  draws: readonly Draw[][],
  method: Method,
): BandColumn[] {
  return heights.map((y, column) => {
    const sorted = Float64Array.from(draws.flatMap((draw) => draw[column][method]?.[0] ?? [])).sort();
    const at = (share: number): number => quantileOfSorted(sorted, share);
    const band = sorted.length > 0 ? { low: at((1 - BAND_SHARE) / 2), high: at((1 + BAND_SHARE) / 2) } : null;
    return { y, failures: draws.length - sorted.length, band };
  });
}

export const nearestColumn = (columns: readonly BandColumn[], y: number): BandColumn =>
  columns.reduce((best, column) => (Math.abs(column.y - y) < Math.abs(best.y - y) ? column : best));
