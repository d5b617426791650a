import { NEARLY_CRITICAL, type Criticality } from '../../src/geometry/criticality.ts';

/** How red to draw a rig: from 0, far from critical, through ½ where it counts as nearly so, to 1. */
export const dangerOf = (criticality: Criticality | null | undefined): number =>
  criticality ? 0.5 ** (criticality.measure / NEARLY_CRITICAL) : 0;

/** A CSS colour that turns red with the danger, in steps few enough that a drag seldom restyles anything. */
export const reddened = (colour: string, danger: number): string =>
  `color-mix(in oklab, var(--bad) ${5 * Math.round(20 * danger)}%, ${colour})`;
