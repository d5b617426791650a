import type { Lesson } from '../types.ts';
import { EXACT, NOISY, scene } from './scenes.ts';

export default {
  title: 'When the axes meet',
  summary: 'Aim both cameras at one point and Bougnoux’s formula fails, along a whole curve of rigs.',
  minutes: 3,
  sketch: {
    faint: 'M34 66h92',
    plain: 'M34 66l7-17 10 10zM126 66l-7-17-10 10zM46 54l46-46M114 54L68 8',
    accent: 'M80 14a6 6 0 10.1 0',
  },
  steps: [
    {
      id: 'the-most-natural-mistake',
      was: ['2.1'],
      title: 'The most natural mistake',
      link: scene({ figure: 'spread', controls: ['y'], settings: NOISY, methods: ['bougnoux'] }),
      text: 'A camera’s **optical axis** is the line along which it looks. Real matches are a fraction of a pixel off, so the spread plot repeats the experiment: one dot for each **draw** of fresh points and noise. The **typical** error is the median over draws, printed on the right.',
      notice: ['These axes miss each other widely, and the answer is typically within 5%.'],
      ask: 'Lower camera 2 to a height near 0, so that both aim at one point.',
      goals: [{ setting: 'y', to: 0, between: [-6, 6], span: [-30, 300] }],
      readouts: ['scene.axisGap', 'bougnoux.f1'],
      seen: [
        'Now the typical draw is over 30% off.',
        'In more than a fifth of them the formula gives a negative f², an **imaginary** focal length.',
      ],
      moral: 'And centring the subject in both photos is just what people do.',
    },
    {
      id: 'zero-over-zero',
      was: ['2.2'],
      title: 'Zero over zero',
      link: scene({
        figure: 'bougnoux',
        controls: ['y'],
        settings: { ...EXACT, y: 100 },
        methods: ['bougnoux'],
      }),
      text: 'Is noise to blame? Take it away. The formula gives f² as a fraction, with a top and a bottom computed from F.',
      notice: ['With perfect matches it is right even one unit from the meeting.'],
      ask: 'Take the height all the way down to 0.',
      goals: [{ setting: 'y', to: 0, between: [0, 0], span: [0, 100] }],
      readouts: ['scene.axisGap', 'bougnoux.f1'],
      seen: ['Top and bottom vanish together, leaving 0/0.'],
      moral: 'Add noise, and you divide one small error by another.',
    },
    {
      id: 'the-pit-becomes-a-valley',
      was: ['2.3'],
      title: 'The pit becomes a valley',
      link: scene({ figure: 'plane', controls: ['y'], settings: EXACT, methods: ['bougnoux'] }),
      text: 'Would a cleverer formula help? Look at the essential gap, which is zero for focal lengths that fit F.',
      notice: ['With the axes far apart there is one pit.'],
      ask: 'Bring the height slowly down to near 0.',
      goals: [{ setting: 'y', to: 0, between: [-6, 6], span: [-30, 300] }],
      readouts: ['scene.axisGap'],
      seen: [
        'The pit has stretched into a valley, where an f₁ of 400 or 900 px fits about as well as the true 600.',
      ],
      moral:
        'No formula can choose between them. A pose like this is a **critical configuration**, also called a degeneracy.',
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
      text: 'Bougnoux’s map shows its typical error for every tilt θ and height y of camera 2.',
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
    {
      id: 'let-a-prior-choose',
      was: ['2.5'],
      title: 'Let a prior choose',
      link: scene({
        figure: 'plane',
        controls: ['priorF1', 'priorF2'],
        settings: { ...NOISY, y: 0 },
        methods: ['iterative', 'bougnoux'],
      }),
      text: 'The **Iterative** method of Kocur, Kyselica and Kukelova, “the paper” from here on, asks a different question: of all calibrations that fit F, which is nearest to my prior?',
      notice: ['With the axes meeting and a fair prior, it is typically within 15%.'],
      ask: 'Drag the prior up the valley, past f₁ = 800 and f₂ = 540 px.',
      goals: [
        { setting: 'priorF1', to: 850, between: [800, 1200], span: [400, 1200] },
        { setting: 'priorF2', to: 580, between: [540, 900], span: [300, 900] },
      ],
      readouts: ['iterative.f1', 'scene.f1'],
      seen: ['In the typical draw the answer follows the prior, and f₁ is over 15% too long.'],
      moral:
        'F picks the valley and the prior picks the spot. The answer is steady, but only as good as your guess.',
    },
  ],
} satisfies Lesson;
