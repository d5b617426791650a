import type { Method } from '../../../../src/calibration/methods.ts';
import type { Lesson } from '../types.ts';
import { NOISY, scene } from './scenes.ts';

const methods: Method[] = ['iterative', 'bougnoux'];

export default {
  title: 'Priors and weights',
  summary: 'How far should you trust a guess? Including the case where Bougnoux wins.',
  minutes: 3,
  sketch: {
    faint: 'M20 70h120M30 38h100',
    plain: 'M80 40l-11 30h22zM26 49l108-18M33 47.8l-3-18 20-3.3 3 18',
    accent: 'M120 18.5a7 7 0 10.1 0',
  },
  steps: [
    {
      id: 'good-data-overrule-a-guess',
      was: ['6.1'],
      title: 'Good data overrule a guess',
      link: scene({ figure: 'spread', controls: ['priorF1'], settings: NOISY, methods }),
      text: 'A prior comes from the photo’s metadata, or from a rule of thumb such as 1.2 times its longer side. What if it is badly wrong?',
      notice: ['This rig is far from critical, and the true f₁ is 600 px.'],
      ask: 'Raise the prior for f₁ to 1200 px or more.',
      goals: [{ setting: 'priorF1', to: 1200, between: [1200, 1500] }],
      readouts: ['iterative.f1', 'bougnoux.f1'],
      seen: ['You guessed at least double the truth, and Iterative moved by less than 2%.'],
      moral: 'In a deep pit, the prior has little say.',
    },
    {
      id: 'the-price-of-a-pixel',
      was: ['6.2'],
      title: 'The price of a pixel',
      link: scene({
        figure: 'spread',
        controls: ['focalWeight'],
        settings: { ...NOISY, priorF1: 900, priorF2: 600 },
        methods,
      }),
      text: 'The **focal weight** is the price of moving f from its prior, relative to moving a principal point.',
      notice: ['At the paper’s 0.0005, 45 px of focal length cost the same as one pixel of principal point.'],
      ask: 'Raise the weight to 0.1 or more.',
      goals: [{ setting: 'focalWeight', to: 0.3, between: [0.1, 1] }],
      readouts: ['iterative.f1', 'iterative.shift'],
      seen: [
        'The answer clings to the wrong prior, and a principal point is dragged {iterative.shift} to make it fit F.',
      ],
      moral: 'Fitting F does not make an answer right.',
    },
    {
      id: 'when-bougnoux-wins',
      was: ['6.3'],
      title: 'When Bougnoux wins',
      link: scene({
        figure: 'spread',
        controls: ['focalWeight'],
        settings: { ...NOISY, y: 100, noise: 0.25, priorF1: 1400, priorF2: 900 },
        methods,
      }),
      text: 'Take clean matches, centred principal points and a poor prior, as from a good camera with an unknown lens.',
      notice: ['With the paper’s weight, Iterative’s typical error is over twice Bougnoux’s.'],
      ask: 'Lower the weight to 10⁻⁵ or less, near the left end.',
      goals: [{ setting: 'focalWeight', to: 1e-6, between: [1e-6, 1e-5] }],
      readouts: ['iterative.f1', 'bougnoux.f1'],
      seen: ['The two now agree to within 1%.'],
      moral: 'As the weight goes to zero, Iterative turns into Bougnoux, wherever that has an answer.',
    },
    {
      id: 'no-weight-suits-every-scene',
      was: ['6.4'],
      title: 'No weight suits every scene',
      link: scene({
        figure: 'spread',
        controls: ['focalWeight'],
        settings: { y: 25, focalWeight: 1e-6, seed: 22 },
        methods,
      }),
      text: 'So why not keep it tiny? Try a nearly critical rig, with off-centre principal points and a fair prior.',
      notice: ['Both methods are typically over 20% off.'],
      ask: 'Raise the weight to between 0.0005 and 0.01.',
      goals: [{ setting: 'focalWeight', to: 1e-3, between: [5e-4, 1e-2] }],
      readouts: ['iterative.error', 'bougnoux.error'],
      seen: ['Iterative’s typical error falls to less than half of Bougnoux’s.'],
      moral: 'The right weight says how much you trust your focal length against your principal point.',
    },
    {
      id: 'ask-for-error-bars',
      was: ['6.5'],
      title: 'Ask for error bars',
      link: scene({ figure: 'table', controls: ['y'], settings: NOISY, methods: ['refined'] }),
      text: 'This lab’s **Refined** method fits the matches themselves, and reports a **95% interval**: a range meant to hold the truth 19 times in 20.',
      notice: ['On this good rig the interval is narrow.'],
      ask: 'Bring the height near 0, where the axes meet.',
      goals: [{ setting: 'y', to: 0, between: [-6, 6], span: [-30, 300] }],
      readouts: ['refined.f1', 'refined.interval'],
      seen: [
        'The interval grows several times wider ({refined.interval}), and in most draws still holds the truth.',
      ],
      moral: 'A wide interval says: take another photo. “A third photo” shows why that helps.',
    },
  ],
} satisfies Lesson;
