import type { Estimate } from '../../../src/analysis/trial.ts';
import type { Analysis, Playback } from '../../../src/analysis/types.ts';
import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import { seriesStyle, type Series } from '../../charts/series.ts';

/** A value to compare the iterates with; without one, the word that says why. */
export type Level = { series: Series; f: number | null; word?: string };

function levelOf({ method, cameras, focalSquared }: Estimate, camera: number): Level {
  const square = focalSquared?.[camera];
  if (cameras) return { series: method, f: cameras[camera].f };
  if (typeof square !== 'number')
    return { series: method, f: null, word: square === null ? '0/0' : 'failed' };
  return { series: method, f: square > 0 ? Math.sqrt(square) : null, word: 'f² < 0' };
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
