import { shownFocal } from '../../../src/analysis/shown-focal.ts';
import type { Estimate } from '../../../src/analysis/trial.ts';
import type { Analysis, Playback } from '../../../src/analysis/types.ts';
import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import { seriesStyle, type Series } from '../../charts/series.ts';

/** A value to compare the iterates with; without one, the word that says why. */
export type Level = { series: Series; f: number | null; word?: string };

function levelOf(estimate: Estimate, camera: number): Level {
  const [series, f] = [estimate.method, shownFocal(estimate, camera)];
  return typeof f === 'number' ? { series, f } : { series, f: null, word: f };
}

export function levelsOf(
  { estimates, truth, priors }: Analysis,
  playback: Playback | null,
  camera: number,
): Level[] {
  const levels: Level[] = [{ series: 'prior', f: priors[camera].f }];
  if (truth) levels.push({ series: 'truth', f: truth.cameras[camera].f });
  for (const estimate of estimates) {
    if (estimate.method !== playback?.method) levels.push(levelOf(estimate, camera));
    else levels.push({ series: estimate.method, f: playback.trace[playback.index].cameras[camera].f });
  }
  return levels;
}

export const levelText = ({ series, f, word }: Level): string =>
  `${seriesStyle(series).label} ${f === null ? word : fixed(f, 0)}`;

/** `levels` holds those of each camera, or of the one that both views share. */
export function describeLevels(levels: Level[][], playback: Playback | null): string {
  const sentences = levels.map(
    (own, camera) =>
      `f${levels.length > 1 ? SUBSCRIPTS[camera] : ''} in pixels: ${own.map(levelText).join(', ')}.`,
  );
  return `At iteration ${playback?.index ?? 0}. ${sentences.join(' ')}`;
}
