import type { InspectionInput } from '../../../src/inspect/input.ts';
import type { ValidCalibrations } from '../../../src/inspect/valid-calibrations.ts';
import { usePlotData, type Draw } from './usePlotData.ts';

export type WeightPicture = { input: InspectionInput; valid: ValidCalibrations };

const draw: Draw<ValidCalibrations> = (api, input) => api.valid(input);

/** The picture of the lab's result, or a sentence on why there is none. */
export function useWeightPicture(): WeightPicture | string {
  const drawn = usePlotData(draw);
  return typeof drawn === 'string' ? drawn : { input: drawn.input, valid: drawn.data };
}
