import { clamp } from '../../src/math/statistics.ts';
import { between, type Rgb } from './ramp.ts';
import { useTheme } from '../ui/theme.ts';

export type Shades = { rgb: (position: number) => Rgb; css: (position: number) => string };

const STEPS = 255;

function shadesBetween(stops: Rgb[]): Shades {
  const table = Array.from({ length: STEPS + 1 }, (_, step) => between(stops, step / STEPS));
  const rgb = (position: number): Rgb => table[Math.round(STEPS * clamp(position, 0, 1))];
  return { rgb, css: (position) => `rgb(${rgb(position).join(',')})` };
}

/** From strong at 0 to nearly the background at 1. One hue, which no method has, so that their marks stand out. */
const SHADES = {
  light: shadesBetween([
    [38, 22, 84],
    [98, 78, 168],
    [166, 156, 216],
    [220, 216, 240],
    [252, 251, 255],
  ]),
  dark: shadesBetween([
    [244, 238, 255],
    [172, 154, 232],
    [102, 86, 168],
    [54, 48, 94],
    [27, 29, 38],
  ]),
};

export const useShades = (): Shades => SHADES[useTheme()];
