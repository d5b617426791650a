import { cameraSharing } from '../../../../src/synthetic/priors.ts';
import type { Lesson } from '../types.ts';
import { ONE_CAMERA, scene } from './scenes.ts';

// The priors are 1.2 × the longer side of the photos.
const LEUVEN = { priorF1: 901, priorF2: 901 };
const BOOKS = { priorF1: 734, priorF2: 734 };

export default {
  title: 'Real photos',
  summary: 'One pair that calibrates, one that cannot, and how to take two of your own.',
  minutes: 3,
  sketch: {
    faint: 'M10 58h62M88 62l62-8',
    plain:
      'M10 16h62v48H10zM88 16h62v48H88zM24 58V38l12-11 12 11v20M48 38h14v20M33 58V47h6v11M104 60V41l8-12 9 9v20M112 29l20-1 8 8v19M121 38l19-2',
    accent: 'M36 27Q74 2 112 29M48 38q36-14 73 0',
  },
  steps: [
    {
      id: 'a-street-in-leuven',
      was: ['8.1'],
      title: 'A street in Leuven',
      link: scene({
        figure: 'photos',
        controls: ['threshold'],
        settings: LEUVEN,
        methods: ['bougnoux'],
        example: 'leuven',
      }),
      text: 'Now for real photos, matched by a program. A match counts as an inlier if it misses F’s epipolar lines by less than a **threshold** τ.',
      notice: ['At 3 px, most of these matches are inliers and a few dozen are not.'],
      ask: 'Tighten the threshold to 1 px or less.',
      goals: [{ setting: 'threshold', to: 1, between: [0.5, 1] }],
      readouts: ['scene.matches', 'scene.inliers', 'bougnoux.f1'],
      seen: ['Still {scene.inliers} of the {scene.matches} matches agree with F.'],
      moral: 'Good matches are precise to a fraction of a pixel. The danger lies in the pose.',
    },
    {
      id: 'wiggle-the-prior',
      was: ['8.2'],
      title: 'Wiggle the prior',
      link: scene({
        figure: 'plane',
        controls: ['priorF2'],
        settings: LEUVEN,
        methods: ['iterative'],
        example: 'leuven',
      }),
      text: 'With your own photos there is no truth to compare with. But you can always change the prior, and see whether the answer follows.',
      notice: ['This photographer moved almost along the axis of camera 2.'],
      predict: {
        question: 'The valley runs up and down. Which answer will follow its prior?',
        options: ['f₁', 'f₂', 'Neither'],
        answer: 1,
      },
      ask: 'Raise the prior for f₂ to between 1200 and 1500 px.',
      goals: [{ setting: 'priorF2', to: 1400, between: [1200, 1500] }],
      readouts: ['iterative.f1', 'iterative.f2'],
      seen: ['The estimate of f₂ follows you to {iterative.f2}, while f₁ moves by less than 5%.'],
      moral: 'So f₁ was measured, and f₂ was mostly your own guess coming back.',
    },
    {
      id: 'say-what-you-know',
      was: ['8.3'],
      title: 'Say what you know',
      link: scene({
        figure: 'evidence',
        controls: ['sharedCamera'],
        settings: LEUVEN,
        methods: ['refined'],
        example: 'leuven',
      }),
      text: 'One camera took both photos, which the solver does not know yet. Each plot shows which focal lengths the matches allow, and the bar under it is the 95% interval.',
      notice: ['Refined’s interval for f₂ is hundreds of pixels wide.'],
      ask: 'Tell it that this is the same camera.',
      goals: [{ switchOn: 'sharedCamera' }],
      readouts: ['refined.interval2'],
      seen: [
        'The interval shrinks by a third or more, and now runs from {refined.interval}.',
        'The answer is within 10% of the {scene.f1} supplied with the photos.',
      ],
      moral:
        'See whether the interval holds that value. Real lenses bend lines a little, so a real interval can miss.',
    },
    {
      id: 'a-pair-that-cannot-work',
      was: ['8.4'],
      title: 'A pair that cannot work',
      link: scene({
        figure: 'evidence',
        controls: ['priorF1'],
        settings: { ...BOOKS, ...cameraSharing(true) },
        methods: ['bougnoux', 'refined'],
        example: 'books',
      }),
      text: 'These books were shot the natural way: step round the subject and keep it centred.',
      notice: ['The axes all but meet, as on a turntable, and Bougnoux’s answer is imaginary.'],
      ask: 'Wiggle the prior: raise it to between 1100 and 1400 px.',
      goals: [{ setting: 'priorF1', to: 1200, between: [1100, 1400] }],
      readouts: ['refined.f', 'refined.interval'],
      seen: [
        'The answer follows the prior, and the interval, {refined.interval}, admits how little it knows.',
      ],
      moral:
        'No solver can get from F what is not in it. Another photo can put it there, as the next lesson shows.',
    },
    {
      id: 'take-two-that-calibrate',
      was: ['8.5'],
      title: 'Take two that calibrate',
      link: scene({
        figure: 'spread',
        controls: ['theta'],
        settings: { ...ONE_CAMERA, x2: 1300, z2: 750 },
        methods: ['iterative'],
      }),
      text: 'Here is the same mistake, simulated with centred principal points, so that you can retake the shot.',
      notice: ['With the axes meeting, many draws give no answer, and the typical error is large.'],
      ask: 'Tilt the second shot by 10° or more, to aim past the subject.',
      goals: [{ setting: 'theta', to: 12, between: [10, 25], span: [-25, 25], mirrored: true }],
      readouts: ['scene.axisGap', 'iterative.error'],
      seen: ['The axes now miss each other, and the typical error is less than half of what it was.'],
      moral:
        'That is the recipe. Pick a textured scene with depth, and do not zoom or crop. Step sideways, turn back towards the subject, and tilt one shot by 10° or more. Then try your pair under Your data.',
    },
  ],
} satisfies Lesson;
