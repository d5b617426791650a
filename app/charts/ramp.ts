import { clamp } from '../../src/math/statistics.ts';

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

/** The colour at a position from 0 to 1 along evenly spaced stops. */
export function between(stops: readonly Rgb[], position: number): Rgb {
  const scaled = clamp(position, 0, 1) * (stops.length - 1);
  const index = Math.min(Math.floor(scaled), stops.length - 2);
  const [from, to] = [stops[index], stops[index + 1]];
  const mix = (channel: number): number =>
    Math.round(from[channel] + (scaled - index) * (to[channel] - from[channel]));
  return [mix(0), mix(1), mix(2)];
}

/** From 0 (dark) to 1 (light). */
export const ramp = (position: number): Rgb => between(VIRIDIS, position);

export const rampColour = (position: number): string => `rgb(${ramp(position).join(',')})`;
