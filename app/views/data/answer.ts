import { create } from 'zustand';
import { bestOf, type Method } from '../../../src/calibration/methods.ts';
import type { Estimate } from '../../../src/analysis/trial.ts';
import type { Camera, Pair } from '../../../src/types.ts';
import { useLab } from '../../state/lab.ts';

export type Answer = Estimate & { cameras: Pair<Camera> };

export const useChosenMethod = create<{ method: Method | null }>(() => ({ method: null }));

/** The methods that have an answer, and the one that the lens figures and the exports describe. */
export function useAnswers(): { answers: Answer[]; answer: Answer | undefined } {
  const estimates = useLab((lab) => lab.analysis?.estimates);
  const chosen = useChosenMethod((state) => state.method);
  const answers = estimates?.filter((estimate): estimate is Answer => estimate.cameras !== null) ?? [];
  return { answers, answer: answers.find(({ method }) => method === chosen) ?? bestOf(answers) };
}
