import type { Lesson } from '../types.ts';
import { EXACT, scene } from './scenes.ts';

const RIG = { ...EXACT, y: 50, priorF1: 850, priorF2: 400 };

export default {
  title: 'Roots and false roots',
  summary: 'For the curious: the equations inside one iteration, and a root that solves them and is wrong.',
  minutes: 2,
  optional: true,
  sketch: {
    faint: 'M14 40h132M80 6v68',
    plain: 'M18 66C44 4 66 8 90 34s36 34 52-20M18 22c30 44 48 34 72 12s34-14 52 26',
    accent: 'M90 28.5a5.5 5.5 0 10.1 0',
  },
  steps: [
    {
      id: 'where-two-curves-cross',
      was: ['5.2'],
      title: 'Where two curves cross',
      link: scene({
        figure: 'roots',
        controls: ['iteration'],
        settings: RIG,
        methods: ['iterative'],
        iteration: 1,
      }),
      text: 'A calibration that fits F obeys the **Kruppa equations**, κ₁ = 0 and κ₂ = 0. Each iteration leaves the prior along the two directions that change them most cheaply, by amounts λ₁ and λ₂. Each equation then becomes a **quartic**, a curve of degree four, and each crossing is a **root**.',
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
      id: 'a-false-root',
      was: ['5.4'],
      title: 'A false root',
      link: scene({ figure: 'cost', controls: ['y'], settings: { ...EXACT, y: 50 }, methods: ['iterative'] }),
      text: 'There is a third Kruppa equation, κ₃ = 0. The paper drops it, since it usually follows from the other two, and says that every iteration fits F.',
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
      id: 'a-guard-against-it',
      was: ['5.5'],
      title: 'A guard against it',
      link: scene({ figure: 'spread', controls: ['guarded'], settings: { y: 0 }, methods: ['iterative'] }),
      text: 'This lab’s **Guarded** method minimises the same cost, but on κ₁ and κ₃, a pair that has no false roots.',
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
