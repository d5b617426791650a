import { HOUSE_POINTS, rebuildHouse, type RebuiltHouse } from '../analysis/rebuilt-house.ts';
import type { Method } from '../calibration/methods.ts';
import { recoverPose } from '../geometry/pose.ts';
import { add, scale, subtract } from '../math/matrix3.ts';
import type { Camera, Pair } from '../types.ts';
import { currentIterate, type InspectionInput } from './input.ts';
import { photographHouse } from './place-house.ts';
import { referenceOf, type Reference } from './reference.ts';

export type Reconstruction = {
  series: Method | 'prior';
  cameras: Pair<Camera> | null;
  /** Null without cameras, or if they put part of the house behind one of them. */
  shape: RebuiltHouse | null;
};

export type Shapes = { reference: Reference['source']; reconstructions: Reconstruction[] };

const exaggerated = ({ points, cornerAngle }: RebuiltHouse, factor: number): RebuiltHouse => ({
  points: HOUSE_POINTS.map((point, k) => add(point, scale(subtract(points[k], point), factor))),
  cornerAngle,
});

/**
 * A house, photographed with the true cameras and rebuilt with each method's. The followed method is at
 * the scrubber's iterate. The priors stand in when no method is chosen.
 */
export function reconstructions(input: InspectionInput, exaggeration: number): Shapes {
  const { problem, playback, estimates } = input;
  const reference = referenceOf(input);
  const matches = photographHouse(input, reference.cameras);
  function rebuilt(series: Method | 'prior', cameras: Pair<Camera> | null, F = problem.F): Reconstruction {
    const house = cameras && rebuildHouse(matches, cameras, recoverPose(F, cameras, matches));
    return { series, cameras, shape: house && exaggerated(house, exaggeration) };
  }
  const ofMethods = estimates.map(({ method, cameras, F }) =>
    rebuilt(method, method === playback?.method ? currentIterate(input).cameras : cameras, F),
  );
  return {
    reference: reference.source,
    reconstructions: ofMethods.length > 0 ? ofMethods : [rebuilt('prior', problem.priors)],
  };
}
