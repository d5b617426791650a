import { useState } from 'react';
import { METHODS } from '../../../src/calibration/methods.ts';
import { fixed } from '../../../src/format-number.ts';
import { focalPlane } from '../../../src/inspect/focal-plane.ts';
import type { Range } from '../../../src/inspect/gap-region.ts';
import { currentIterate, type InspectionInput } from '../../../src/inspect/input.ts';
import { mapPair, type Camera, type Pair } from '../../../src/types.ts';
import { focalRange } from '../../charts/axis-ranges.ts';
import { useLab } from '../../state/lab.ts';
import { useInspectionInput } from './useInspectionInput.ts';
import type { ValleyView } from './Valley.tsx';

/** Axes that a drag of the prior has fixed, and the scene that they suit. */
type Held = { ranges: Pair<Range>; scene: string };

const sceneOf = ({ truth, images, problem }: InspectionInput): string =>
  JSON.stringify([truth?.cameras.map(({ f }) => f), images, problem.sharedCamera]);

function rangesOf(input: InspectionInput, held: Held | null): Pair<Range> {
  const { truth, problem } = input;
  const { priors, sharedCamera } = problem;
  const holdsPrior = held?.ranges.every(([low, high], k) => priors[k].f >= low && priors[k].f <= high);
  if (holdsPrior && held?.scene === sceneOf(input)) return held.ranges;
  return mapPair([0, sharedCamera ? 0 : 1], (camera) => focalRange({ truth, priors }, camera));
}

/** The valley of the result on show, or a sentence on why there is none. It takes too little time to need a worker. */
export function useValley(): ValleyView | string {
  const change = useLab((lab) => lab.change);
  const [held, setHeld] = useState<Held | null>(null);
  const input = useInspectionInput();
  if (typeof input === 'string') return input;
  const ranges = rangesOf(input, held);
  return {
    input,
    ranges,
    plane: focalPlane(input, ranges),
    movePrior([priorF1, priorF2]) {
      if (held?.ranges !== ranges) setHeld({ ranges, scene: sceneOf(input) });
      change(input.problem.sharedCamera || input.problem.knownCamera ? { priorF1 } : { priorF1, priorF2 });
    },
  };
}

const pointText = ([first, second]: Pair<Camera>): string => `(${fixed(first.f)}, ${fixed(second.f)})`;

export function describeValley({ input, ranges }: ValleyView): string {
  const { truth, problem, playback, estimates } = input;
  const bougnoux = estimates.find(({ method }) => method === 'bougnoux')?.cameras;
  const places = [
    `prior ${pointText(problem.priors)}`,
    truth && `truth ${pointText(truth.cameras)}`,
    bougnoux && `Bougnoux ${pointText(bougnoux)}`,
    playback && `${METHODS[playback.method].label} ${pointText(currentIterate(input).cameras)}`,
  ];
  const [first, second] = ranges.map((range) => range.join(' to '));
  return `How well the photos fit f₁ from ${first} px and f₂ from ${second} px: ${places.filter(Boolean).join(', ')}.`;
}
