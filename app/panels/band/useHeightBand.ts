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
import { createComputation, DRAG_PAUSE_MS, sameJson, useComputed, usePlain } from '../../state/computed.ts';
import { useLabStore } from '../../state/lab.ts';
import { PAPER_METHODS } from '../../state/setup.ts';

/** The band is drawn anew only at these counts of draws, so that it does not shimmer while it fills. */
const STAGES = [8, 24];

export type HeightBand = {
  critical: number;
  draws: number;
  methods: { method: Method; columns: BandColumn[] }[];
};

const band = createComputation<Settings, HeightBand>(
  async (settings, { signal, show }) => {
    const [heights, draws] = [bandHeights(settings), [] as Draw[][]];
    const job = { settings, methods: PAPER_METHODS };
    const summary = (): HeightBand => ({
      critical: bandCentre(settings),
      draws: draws.length,
      methods: PAPER_METHODS.map((method) => ({ method, columns: summariseBand(heights, draws, method) })),
    });
    for (let draw = 0; draw < BAND_DRAWS; draw++) {
      if (STAGES.includes(draw)) show(summary());
      signal.throwIfAborted();
      draws.push(await inBackground(null, (api) => api.drawHeights(job, heights, draw)));
    }
    return summary();
  },
  { pauseMs: DRAG_PAUSE_MS, same: sameJson },
);

/** The band of the lab's settings. The height, and which draw is on show, do not change it. */
export function useHeightBand() {
  const { y, seed } = DEFAULT_SETTINGS;
  const settings = usePlain(useLabStore(), (lab) => ({ ...lab.settings, y, seed }));
  return useComputed(band, settings);
}
