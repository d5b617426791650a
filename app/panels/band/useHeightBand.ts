import { useEffect, useState } from 'react';
import {
  BAND_DRAWS,
  bandCentre,
  bandHeights,
  summariseBand,
  type BandColumn,
} from '../../../src/analysis/height-band.ts';
import type { Draw } from '../../../src/analysis/types.ts';
import type { Method } from '../../../src/calibration/methods.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../src/synthetic/settings.ts';
import { inBackground } from '../../state/compute.ts';
import { gatherDraws } from '../../state/draws.ts';
import { useLab } from '../../state/lab.ts';
import { PAPER_METHODS } from '../../state/setup.ts';

/** The band is drawn anew only at these counts of draws, so that it does not shimmer while it fills. */
const STAGES = [8, 24, BAND_DRAWS];

export type HeightBand = {
  key: string;
  critical: number;
  draws: number;
  methods: { method: Method; columns: BandColumn[] }[];
};

/** The band of the lab's settings, computed in the background. The last one stays until the next arrives. */
export function useHeightBand(): { band: HeightBand | null; stale: boolean } {
  // The height, and which draw is on show, do not change it.
  const { y, seed } = DEFAULT_SETTINGS;
  const key = useLab(({ settings }) => JSON.stringify({ ...settings, y, seed }));
  const [band, setBand] = useState<HeightBand | null>(null);
  useEffect(() => {
    const settings: Settings = JSON.parse(key);
    const heights = bandHeights(settings);
    const job = { settings, methods: PAPER_METHODS };
    function show(draws: Draw[][]): void {
      if (!STAGES.includes(draws.length)) return;
      const methods = PAPER_METHODS.map((method) => ({
        method,
        columns: summariseBand(heights, draws, method),
      }));
      setBand({ key, critical: bandCentre(settings), draws: draws.length, methods });
    }
    const stop = gatherDraws(
      BAND_DRAWS,
      async (draw) => [await inBackground(null, (api) => api.drawHeights(job, heights, draw))],
      show,
    );
    return stop;
  }, [key]);
  return { band, stale: band?.key !== key };
}
