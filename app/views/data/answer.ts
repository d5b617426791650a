import { create } from 'zustand';
import type { Method } from '../../../src/calibration/methods.ts';
import type { Estimate } from '../../../src/analysis/trial.ts';
import type { Camera, Pair } from '../../../src/types.ts';
import { useLab } from '../../state/lab.ts';

export type Answer = Estimate & { cameras: Pair<Camera> };

/** Until the user chooses: the method that uses the most of the data, then those that are always valid. */
const PREFERRED: Method[] = ['refined', 'guarded', 'iterative'];

export const useChosenMethod = create<{ method: Method | null }>(() => ({ method: null }));

/** The methods that have an answer, and the one that the lens figures and the exports describe. */
export function useAnswers(): { answers: Answer[]; answer: Answer | undefined } {
  const estimates = useLab((lab) => lab.analysis?.estimates);
  const chosen = useChosenMethod((state) => state.method);
  const answers = estimates?.filter((estimate): estimate is Answer => estimate.cameras !== null) ?? [];
  const ranked = [chosen, ...PREFERRED].flatMap((name) => answers.filter(({ method }) => method === name));
  return { answers, answer: ranked.at(0) ?? answers.at(0) };
}
