import { scaleLinear } from 'd3-scale';
import { useTheme } from '../ui/theme.ts';

const STOPS = [0, 0.25, 0.5, 0.75, 1];
/** From nearly the background at 0 to strong at 1. One hue, which no method has, so that their marks stand out. */
const SHADES = {
  light: scaleLinear(STOPS, ['#fcfbff', '#e2ddf4', '#bfb5e6', '#9484d2', '#644eb4']),
  dark: scaleLinear(STOPS, ['#1b1d26', '#2b2847', '#463d78', '#7363b5', '#b9a9f0']),
};

export const useShades = (): ((position: number) => string) => SHADES[useTheme()];
