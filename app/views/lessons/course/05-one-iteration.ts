import type { Lesson } from '../types.ts';
import { EXACT, scene } from './scenes.ts';

const RIG = { ...EXACT, y: 50, priorF1: 850, priorF2: 400 };

export default {
  title: 'Inside one iteration',
  summary: 'Follow the paper’s solver from the prior to its answer.',
  minutes: 1,
  sketch: {
    faint: 'M14 40h132M80 6v68',
    plain: 'M18 66C44 4 66 8 90 34s36 34 52-20M18 22c30 44 48 34 72 12s34-14 52 26',
    accent: 'M90 28.5a5.5 5.5 0 10.1 0',
  },
  steps: [
    {
      id: 'one-leap-from-the-prior',
      was: ['5.1'],
      title: 'One leap from the prior',
      link: scene({
        figure: 'plane',
        controls: ['iteration'],
        settings: RIG,
        methods: ['iterative'],
        iteration: 0,
      }),
      text: 'Iterative looks for the calibration that fits F at the least **cost**: a weighted sum of squared distances from the priors. It gets there in rounds, called **iterations**.',
      notice: ['The solver is at the prior, which costs nothing but does not fit F.'],
      ask: 'Go to iteration 1.',
      goals: [{ iteration: 1 }],
      readouts: ['iterate.f1', 'iterate.cost', 'iterate.gap'],
      seen: ['One leap closes the essential gap to rounding error, at a cost of {iterate.cost}.'],
      moral: 'What remains is to fit F more cheaply.',
    },
    {
      id: 'knowing-when-to-stop',
      was: ['5.3'],
      title: 'Knowing when to stop',
      link: scene({
        figure: 'cost',
        controls: ['iteration'],
        settings: RIG,
        methods: ['iterative'],
        iteration: 2,
      }),
      text: 'The solver has **converged** when a round changes the cost by less than a tolerance ε.',
      notice: ['Here ε is one part in a million.'],
      ask: 'Go on to the last iteration.',
      goals: [{ iteration: 'last' }],
      readouts: ['iterate.f1', 'iterate.cost'],
      seen: ['It took {iterative.iterations} iterations, and every one of them fitted F.'],
      moral: 'That nearly always holds. The optional last lesson shows when it does not.',
    },
  ],
} satisfies Lesson;
