import type { Lesson } from '../types.ts';
import { NOISY, scene } from './scenes.ts';

/** Every camera is level and at one height, so any two axes meet or are parallel. */
const LEVEL = { ...NOISY, y: 0, priorF1: 800, priorF2: 500 };

export default {
  title: 'A third photo',
  summary: 'How one more view cures a critical pair, and an arrangement that it cannot cure.',
  minutes: 2,
  sketch: {
    faint: 'M34 66h92',
    plain: 'M34 66l7-17 10 10zM126 66l-7-17-10 10zM46 54l46-46M114 54L68 8',
    accent: 'M84 76l-4-18 14 3zM87 59L98 8',
  },
  steps: [
    {
      id: 'two-valleys-cross',
      was: ['9.1'],
      title: 'Two valleys cross',
      link: scene({ figure: 'plane', controls: ['thirdCamera'], settings: LEVEL, methods: ['iterative'] }),
      text: 'A third photo makes two more pairs. Pair 1–3 ties f₁ to f₃, and pair 2–3 ties f₃ to f₂. Together they give a second valley of f₁ and f₂.',
      notice: ['These axes meet, so Iterative stops in the valley near its prior, typically over 20% off.'],
      predict: {
        question: 'The third camera is level too, so every pair is critical. Can it help?',
        options: ['Yes', 'No'],
        answer: 0,
      },
      ask: 'Add a third camera.',
      goals: [{ switchOn: 'thirdCamera' }],
      readouts: ['iterative.f1', 'joint.f1', 'scene.f1'],
      seen: [
        'All three axes lie in one plane, so each pair alone is critical.',
        'Yet the green valley crosses the purple one at the truth.',
        'A fit to all three photos gives f₁ = {joint.f1}, and is typically within 3%.',
      ],
      moral: 'Each pair leaves something open, but not the same thing.',
    },
    {
      id: 'all-eyes-on-one-point',
      was: ['9.2'],
      title: 'All eyes on one point',
      link: scene({
        figure: 'plane',
        controls: ['pan3'],
        settings: { ...LEVEL, thirdCamera: true },
        methods: ['iterative'],
      }),
      text: 'A valley tests each pair by itself. The fit to three views is a **bundle adjustment**: it moves all cameras and points until every point lands on its match in every photo.',
      notice: ['Camera 3 looks past the point where the other two axes meet.'],
      ask: 'Pan camera 3 to between 29° and 30°, so that it aims at that point too.',
      goals: [{ setting: 'pan3', to: 29.5, between: [29, 30], span: [10, 35] }],
      readouts: ['joint.f1', 'joint.interval'],
      seen: [
        'The valleys now lie along each other, so they no longer single out the truth.',
        'The bundle adjustment still can, and is typically within 3%.',
      ],
      moral:
        'It asks for more than the valleys do: the poses of the three pairs must fit together into one rig.',
    },
    {
      id: 'no-turn-no-cure',
      was: ['9.3'],
      title: 'No turn, no cure',
      link: scene({
        figure: 'plane',
        controls: ['pan3'],
        settings: { ...LEVEL, thirdCamera: true, freeCameras: true, x2: 450, z2: 300, pan2: 0, pan3: 25 },
        methods: ['iterative'],
      }),
      text: 'Cameras 1 and 2 now have parallel axes, as in shots from the window of a train.',
      notice: ['Camera 3 is turned by 25°, and that is enough: the three views are typically within 3%.'],
      ask: 'Pan camera 3 back to 0°, parallel to the others.',
      goals: [{ setting: 'pan3', to: 0, between: [-0.5, 0.5], span: [-0.5, 25] }],
      readouts: ['joint.f1', 'joint.interval'],
      seen: [
        'The valleys coincide again, and this time the fit is lost too: its interval runs from {joint.interval}.',
        'Longer lenses on a deeper scene would give the very same three photos.',
      ],
      moral:
        'Parallel axes stay critical however many photos you take. So turn between shots, and bring 3 to 20 photos to Your data.',
    },
  ],
} satisfies Lesson;
