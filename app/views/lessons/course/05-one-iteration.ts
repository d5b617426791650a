import type { Lesson } from '../types.ts';
import { EXACT } from './scenes.ts';

const RIG = { ...EXACT, y: 50, priorF1: 850, priorF2: 400 };

export default {
  title: 'Inside one iteration',
  summary: 'Follow the paper’s solver step by step, then watch it settle on a false root.',
  minutes: 3,
  sketch: {
    faint: 'M14 40h132M80 6v68',
    plain: 'M18 66C44 4 66 8 90 34s36 34 52-20M18 22c30 44 48 34 72 12s34-14 52 26',
    accent: 'M90 28.5a5.5 5.5 0 10.1 0',
  },
  steps: [
    {
      title: 'One leap from the prior',
      scene: { settings: RIG, methods: ['iterative'], tab: 'plane', iteration: 0 },
      panels: ['tabs', 'scrubber'],
      explain:
        'Iterative looks for the calibration that fits F at the least **cost**: a weighted sum of squared distances from the priors. It gets there in rounds, called **iterations**.',
      notice: ['The solver is at the prior, which costs nothing but does not fit F.'],
      ask: 'Go to iteration 1.',
      goals: [{ iteration: 1 }],
      readouts: ['iterate.f1', 'iterate.cost', 'iterate.gap'],
      seen: ['One leap closes the essential gap to rounding error, at a cost of {iterate.cost}.'],
      moral: 'What remains is to fit F more cheaply.',
    },
    {
      title: 'Where two curves cross',
      scene: { settings: RIG, methods: ['iterative'], tab: 'roots', iteration: 1 },
      panels: ['tabs', 'scrubber'],
      explain:
        'A calibration that fits F obeys the **Kruppa equations**, κ₁ = 0 and κ₂ = 0. Each iteration leaves the prior along the two directions that change them most cheaply, by amounts λ₁ and λ₂. Each equation then becomes a **quartic**, a curve of degree four, and each crossing is a **root**.',
      notice: ['You see the curves of the first leap.'],
      ask: 'Go to iteration 2, which takes its directions from the first answer.',
      goals: [{ iteration: 2 }],
      readouts: ['iterate.roots', 'iterate.cost'],
      seen: [
        'Of 16 possible roots, {iterate.roots} are real, and the solver takes the one with the least |λ₁| + |λ₂|.',
      ],
      moral: 'Because it finds every real root, it needs no first guess for λ₁ and λ₂.',
    },
    {
      title: 'Knowing when to stop',
      scene: { settings: RIG, methods: ['iterative'], tab: 'cost', iteration: 2 },
      panels: ['tabs', 'scrubber'],
      explain: 'The solver has **converged** when a round changes the cost by less than a tolerance ε.',
      notice: ['Here ε is one part in a million.'],
      ask: 'Go on to the last iteration.',
      goals: [{ iteration: 'last' }],
      readouts: ['iterate.f1', 'iterate.cost'],
      seen: ['It took {iterative.iterations} iterations, and every one of them fitted F.'],
      moral: 'The paper says that this always holds. Let us test that.',
    },
    {
      title: 'A false root',
      scene: { settings: { ...EXACT, y: 50 }, methods: ['iterative'], tab: 'cost' },
      panels: ['tabs', 'scene'],
      explain:
        'There is a third Kruppa equation, κ₃ = 0. The paper drops it, since it usually follows from the other two.',
      notice: ['At a height of 50 the essential gap is closed.'],
      ask: 'Make the axes meet: take the height all the way down to 0.',
      goals: [{ setting: 'y', to: 0, between: [0, 0], span: [0, 100] }],
      readouts: ['iterate.f1', 'iterate.gap'],
      seen: [
        'Here κ₁ and κ₂ vanish for any focal lengths, so the solver never leaves the prior.',
        'But the gap is {iterate.gap}: this is a **false root**, which does not fit F.',
      ],
      moral: 'Always check the gap before you trust an answer.',
    },
    {
      title: 'A guard against it',
      scene: { settings: { y: 0 }, methods: ['iterative'] },
      panels: ['spread', 'scene', 'table'],
      explain:
        'This lab’s **Guarded** method minimises the same cost, but on κ₁ and κ₃, a pair that has no false roots.',
      notice: [
        'With noise and off-centre principal points, Iterative ends on a false root or finds none in roughly one draw in ten.',
      ],
      ask: 'Switch Guarded on, and compare the “failed” counts.',
      goals: [{ addMethod: 'guarded' }],
      readouts: ['iterative.f1', 'guarded.f1', 'scene.f1'],
      seen: [
        'Guarded answers in every draw, and nearly always agrees where Iterative succeeds.',
        'It is still typically over 5% off.',
      ],
      moral: 'A guard makes the answer valid. It cannot add what F does not know.',
    },
  ],
} satisfies Lesson;
