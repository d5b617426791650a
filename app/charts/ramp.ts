import { clamp } from '../../src/algebra/statistics.ts';

export type Rgb = [red: number, green: number, blue: number];

/** Nine samples of viridis, whose lightness rises evenly and survives colour blindness. */
const VIRIDIS: Rgb[] = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];

/** The colour at a position from 0 (dark) to 1 (light). */
export function ramp(position: number): Rgb {
  const scaled = clamp(position, 0, 1) * (VIRIDIS.length - 1);
  const index = Math.min(Math.floor(scaled), VIRIDIS.length - 2);
  const mix = (channel: number): number =>
    Math.round(
      VIRIDIS[index][channel] + (scaled - index) * (VIRIDIS[index + 1][channel] - VIRIDIS[index][channel]),
    );
  return [mix(0), mix(1), mix(2)];
}

export const rampColour = (position: number): string => `rgb(${ramp(position).join(',')})`;
