import { contours } from 'd3-contour';
import { bougnoux } from '../calibration/baselines/bougnoux.ts';
import type { Fraction } from '../geometry/bougnoux-fraction.ts';
import { bougnouxTerms } from './solver-steps.ts';
import { mapPair, type Pair } from '../types.ts';
import { bougnouxSweep, imaginarySpans, type Sweep } from './bougnoux-sweep.ts';
import type { Range } from './gap-region.ts';
import { referenceOf } from './reference.ts';
import type { InspectionInput } from './input.ts';

/** Closed loops, in pixels from the image centre. */
export type Rings = Pair<number>[][];

export type BougnouxPlotData = {
  camera: number;
  /** Pixels from the image centre, in x and y. */
  ranges: Pair<Range>;
  /** Pixels: the true focal length, or else the prior. The colours are centred on it. */
  middle: number;
  /** How far the colours reach either side of it. A close-up needs finer ones. */
  octaves: number;
  /** Where f is real and above each of some focal lengths, from zero up. Fill them by the even-odd rule. */
  bands: { above: number; rings: Rings }[];
  /** Where the formula gives `middle`. */
  middleLine: Rings;
  /** px², at the assumed principal point; null where it is 0/0. */
  squared: number | null;
  sweep: Sweep;
  imaginary: Pair<number>[];
};

/** As multiples of the middle focal length: zero, then from `octaves` below it to as many above in eight steps. */
const levelsOf = (octaves: number): number[] => [
  0,
  ...Array.from({ length: 9 }, (_, step) => 2 ** (octaves * (step / 4 - 1))),
];
const [COLUMNS, ROWS] = [44, 34];
/** Degrees either side of the critical angle. It takes in every rig. */
const WHOLE_SWEEP = 45;

/** Bougnoux's f² for one camera as its assumed principal point moves; with a shared camera, as both do. */
export function bougnouxPlotData(input: InspectionInput, camera: number, zoom: number): BougnouxPlotData {
  const { problem, images, truth } = input;
  const { F, priors, sharedCamera } = problem;
  const halves = mapPair([images[camera].width, images[camera].height], (side) => side / 2 / zoom);
  // The outermost samples lie beyond the view, and so do the edges along which contours are closed.
  const offsetAt = ([column, row]: number[]): Pair<number> => [
    ((2 * column - COLUMNS) / (COLUMNS - 3)) * halves[0],
    ((2 * row - ROWS) / (ROWS - 3)) * halves[1],
  ];
  const terms = Array.from({ length: COLUMNS * ROWS }, (_, cell): Fraction => {
    const [dx, dy] = offsetAt([(cell % COLUMNS) + 0.5, Math.floor(cell / COLUMNS) + 0.5]);
    const assumed = mapPair(priors, (prior, index) =>
      sharedCamera || index === camera
        ? { f: prior.f, cx: images[index].width / 2 + dx, cy: images[index].height / 2 + dy }
        : prior,
    );
    return bougnouxTerms(F, assumed)[camera];
  });

  const tracer = contours().size([COLUMNS, ROWS]);
  const wherePositive = (value: (fraction: Fraction) => number): Rings =>
    tracer
      .contour(terms.map(value), 0)
      .coordinates.flat()
      .map((ring) => ring.map(offsetAt));
  // The ratio has a pole, but n − level · d is smooth: f² is above a level where that has the sign of d.
  const levelRings = (f: number): Rings =>
    wherePositive(({ numerator, denominator }) => numerator - (f / priors[camera].f) ** 2 * denominator);
  const negative = wherePositive(({ denominator }) => -denominator);

  const middle = (truth?.cameras ?? priors)[camera].f;
  const octaves = zoom ** (-2 / 3);
  const sweep = bougnouxSweep(problem, referenceOf(input).cameras, camera, WHOLE_SWEEP / zoom);
  return {
    camera,
    ranges: mapPair(halves, (half) => [-half, half]),
    middle,
    octaves,
    bands: levelsOf(octaves).map((level) => ({
      above: level * middle,
      rings: [...levelRings(level * middle), ...negative],
    })),
    middleLine: levelRings(middle),
    squared: bougnoux(problem).focalSquared?.[camera] ?? null,
    sweep,
    imaginary: imaginarySpans(sweep.points),
  };
}
