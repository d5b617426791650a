import type { Lesson } from '../types.ts';
import { EXACT, scene } from './scenes.ts';

/** A heavier weight than the paper's, which makes the ellipse round and the principal points' move plain to see. */
const RIG = { ...EXACT, priorF1: 900, priorF2: 400, focalWeight: 0.03 };

const at = (iteration: number) =>
  scene({
    figure: 'weight',
    controls: ['iteration'],
    settings: RIG,
    methods: ['iterative', 'bougnoux'],
    iteration,
  });

export default {
  title: 'The nearest calibration that fits',
  summary: 'Follow the paper’s solver from the prior to its answer, and watch the principal points move.',
  minutes: 2,
  sketch: {
    faint: 'M30 6v66h116M30 52a30 20 0 0130 20',
    plain: 'M30 32a60 40 0 0160 40M30 14l100 58',
    accent: 'M75 40.5a5 5 0 10.1 0M30 72l42-24',
  },
  steps: [
    {
      id: 'one-leap-from-the-prior',
      was: ['5.1'],
      title: 'One leap from the prior',
      link: at(0),
      text: 'A calibration can leave the prior in two ways: change the focal lengths (up), or shift the principal points (right). Those that fit F are **valid**, and drawn in purple. Bougnoux’s is the one with no shift. Iterative looks for another, in rounds called **iterations**.',
      notice: ['The prior for f₁ is half too long, so the prior is not valid.'],
      ask: 'Go to iteration 1, and watch the crosses in the photos.',
      goals: [{ iteration: 1 }],
      readouts: ['iterate.f1', 'iterate.f2', 'iterate.gap'],
      seen: ['One leap lands on a valid calibration, by changing f and shifting both principal points.'],
      moral: 'Many calibrations fit the same two photos. We need a reason to prefer one.',
    },
    {
      id: 'the-ellipse-touches',
      title: 'A cheaper way to fit',
      link: at(1),
      text: 'The reason is the **cost**: the square of the shift, plus a **weight** times the square of the change in f. The prior costs nothing. Everything on one ellipse around it costs the same, and everything inside costs less.',
      notice: ['The ellipse of iteration 1 is so large that it holds other valid calibrations.'],
      predict: {
        question: 'Where will the iteration end?',
        options: ['Back at the prior', 'At Bougnoux’s answer', 'Where the smallest ellipse meets the purple'],
        answer: 2,
      },
      ask: 'Go on to the last iteration.',
      goals: [{ iteration: 'last' }],
      readouts: ['iterate.f1', 'iterate.cost'],
      seen: ['Now the ellipse only touches the purple, so no valid calibration is cheaper.'],
      moral: 'Grow an ellipse from the prior, and stop where it first touches. That is the whole method.',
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
      text: 'The solver cannot see the picture. It has **converged** when a round changes the cost by less than a tolerance ε.',
      notice: ['Here ε is one part in a million.'],
      ask: 'Go on to the last iteration.',
      goals: [{ iteration: 'last' }],
      readouts: ['iterate.f1', 'iterate.cost'],
      seen: ['It took {iterative.iterations} iterations, and every one of them fitted F.'],
      moral: 'That nearly always holds. The optional last lesson shows when it does not.',
    },
  ],
} satisfies Lesson;
