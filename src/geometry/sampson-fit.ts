import type { NormalEquations } from '../optim/levenberg-marquardt.ts';
import { addResidual, emptyQuadratic } from '../optim/normal-equations.ts';
import type { RowMajor3 } from '../math/row-major3.ts';
import type { Points } from './points.ts';
import { SAMPSON_GRADIENT_SIZE, sampsonWithGradient, squaredSampson } from './sampson.ts';

/** Σ loss(r²) over the Sampson errors r. */
export function sampsonCost(F: RowMajor3, points: Points, loss: (squared: number) => number): number {
  let sum = 0;
  for (let index = 0; index < points.length / 4; index++) sum += loss(squaredSampson(F, points, index));
  return sum;
}

/** The normal equations of Σ weight(r²) r², for parameters that each move F along one of the tangents. */
export function sampsonEquations(
  F: RowMajor3,
  tangents: RowMajor3[],
  points: Points,
  weight: (squared: number) => number,
): NormalEquations {
  const equations = emptyQuadratic(tangents.length);
  const byEntry = new Float64Array(SAMPSON_GRADIENT_SIZE);
  const byParameter = new Float64Array(tangents.length);
  for (let index = 0; index < points.length / 4; index++) {
    const share = weight(squaredSampson(F, points, index));
    if (!(share > 0)) continue;
    const error = sampsonWithGradient(F, 0, 0, points, index, byEntry);
    for (let k = 0; k < tangents.length; k++) {
      const tangent = tangents[k];
      let sum = 0;
      for (let entry = 0; entry < 9; entry++) sum += tangent[entry] * byEntry[entry];
      byParameter[k] = sum;
    }
    addResidual(equations, byParameter, error, share);
  }
  return equations;
}
