import type { Lesson } from '../types.ts';
import { EXACT, NOISY, scene } from './scenes.ts';

export default {
  title: 'What the formula measures',
  summary: 'Two fans of lines tell three numbers, and Bougnoux’s formula solves them for the lens.',
  minutes: 3,
  sketch: {
    faint: 'M14 40L146 8M14 40l132 32M14 40l132-16',
    plain: 'M84 16h62v48H84zM14 40h132',
    accent: 'M14 40l132 16M58 40q1 3-1 5',
  },
  steps: [
    {
      id: 'three-numbers',
      title: 'Two fans, three numbers',
      link: scene({ figure: 'pages', controls: ['y'], settings: { ...EXACT, y: 150 }, methods: [] }),
      text: 'Each photo sees the pages as a fan of lines. Two pages are special: each holds one optical axis, and they open by an angle φ.\n\nA camera sees that angle foreshortened, by how it is turned from the baseline. A ruler finds it as the slope a in photo 1, and b in photo 2. The third number, s, compares how widely the fans open.',
      notice: [],
      ask: 'Raise camera 2 to 350 or more.',
      goals: [{ setting: 'y', to: 400, between: [350, 400], span: [20, 400] }],
      readouts: [],
      seen: ['The two pages opened further, and a and b more than doubled.'],
      moral: 'Three numbers fix three angles: φ, and how far each camera is turned from the baseline.',
    },
    {
      id: 'from-fans-to-a-lens',
      was: ['1.2'],
      title: 'From an angle to a lens',
      link: scene({ figure: 'formula', controls: ['f1'], settings: EXACT, methods: ['bougnoux'] }),
      text: 'The fans tell the angle between camera 1’s axis and the baseline. In photo 1, that same angle spans d pixels, from the middle to the epipole. Pixels for a known angle: that is a focal length, and it is all that Bougnoux’s formula does.',
      notice: ['The true f₁ here is 600 px.'],
      predict: {
        question: 'Zoom camera 1 in. Which of the measurements changes?',
        options: ['a and b', 's', 'Only d'],
        answer: 2,
      },
      ask: 'Zoom camera 1 in to 750 px or more.',
      goals: [{ setting: 'f1', to: 800, between: [750, 800], span: [400, 800] }],
      readouts: [],
      seen: [
        'The slopes stayed as they were, and d grew with the lens.',
        'From F alone the formula answers {bougnoux.f1}, exactly right.',
      ],
      moral: 'Swap the photos, and the same formula gives f₂.',
    },
    {
      id: 'zero-over-zero',
      was: ['2.2'],
      title: 'Zero over zero',
      link: scene({ figure: 'formula', controls: ['y'], settings: EXACT, methods: ['bougnoux'] }),
      text: 'Now let the axes meet. Two lines that meet lie in one plane, so both axes will lie on the same page.',
      notice: ['With perfect matches the formula is right even one unit from the meeting.'],
      predict: {
        question: 'How many of a, b and s will still tell something?',
        options: ['All three', 'Two', 'One'],
        answer: 2,
      },
      ask: 'Take the height down to 0.',
      goals: [{ setting: 'y', to: 0, between: [0, 0], span: [0, 300] }],
      readouts: [],
      seen: [
        'The wedges closed, so a and b are 0 and the formula is 0/0.',
        'What is left, s, is the same in every world of the valley.',
      ],
      moral:
        'One number cannot fix two lenses. Add noise, and the formula divides one small error by another.',
    },
    {
      id: 'a-whole-curve-of-trouble',
      was: ['2.4'],
      title: 'A whole curve of trouble',
      link: scene({
        figure: 'map',
        controls: ['y'],
        settings: { ...NOISY, theta: 10, y: 100 },
        methods: ['bougnoux'],
      }),
      text: 'This map repeats the experiment with fresh noise, a **draw**, many times for every tilt θ and height y of camera 2. Its colour is the formula’s **typical** error, the median over the draws.',
      notice: ['Tilted by 10°, this rig works well, even at height 0.'],
      ask: 'Find the height at which its axes meet again.',
      goals: [{ setting: 'y', to: -120, between: [-126, -114], span: [-200, 100] }],
      readouts: ['scene.axisGap', 'bougnoux.f1'],
      seen: [
        'Near −120 the marker is on the red curve, in a bright band of large errors.',
        'Every tilt has such a height: y = −693 sin θ.',
      ],
      moral: 'Tilt and height can cancel, so the trouble is a whole curve of rigs.',
    },
  ],
} satisfies Lesson;
