import { InputError } from '../errors.ts';
import { isRecord, type Pair } from '../types.ts';
import type { Given } from '../unshared.ts';
import type { Weights } from './types.ts';
import { acceptProblem, validateWidth } from './validate.ts';
import { ruleWeights, type WeightSetup } from './weight-rule.ts';

/** The `weights` for `calibrate` that suit priors and matches of this quality. Malformed input throws an `InputError`. */
export function recommendWeights(setup: Given<WeightSetup>): Pair<Weights> {
  if (!isRecord(setup)) throw new InputError('setup', 'must be an object');
  const { noise, sharedCamera } = setup;
  const { priors, priorWidths } = acceptProblem({
    priors: setup.priors,
    priorWidths: setup.priorWidths,
    sharedCamera,
  });
  if (!priorWidths) throw new InputError('priorWidths', 'must say how good the priors are');
  if (typeof noise === 'number' && noise < 0)
    throw new InputError('noise', `must not be negative, got ${noise}`);
  if (noise !== 0) validateWidth('noise', noise);
  return ruleWeights({ priors, priorWidths, noise, sharedCamera });
}
