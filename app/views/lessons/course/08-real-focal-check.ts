import type { Lesson } from '../types.ts';
import { EXACT, NOISY, scene } from './scenes.ts';

export default {
  title: 'The real-focal check',
  summary: 'A cheap test spares RANSAC most of its bad models, and now and then rejects the right one.',
  minutes: 2,
  sketch: {
    faint: 'M16 40h128',
    plain:
      'M24 52l6 6m0-6l-6 6M44 60l6 6m0-6l-6 6M62 48l6 6m0-6l-6 6M88 62l6 6m0-6l-6 6M108 50l6 6m0-6l-6 6M130 57l6 6m0-6l-6 6',
    accent: 'M32 23l4 4 7-9M74 17l4 4 7-9M116 26l4 4 7-9',
  },
  steps: [
    {
      id: 'wrong-matches',
      was: ['7.1'],
      title: 'Wrong matches',
      link: scene({ figure: 'photos', controls: ['outlierPercent'], settings: NOISY, methods: ['bougnoux'] }),
      text: 'Real matching makes mistakes, called **outliers**. **RANSAC** copes by trial and error: it fits a candidate F, a **model**, to seven random matches, then **scores** it by how many others agree. Those are its **inliers**. It repeats until it has probably drawn seven good matches at once.',
      notice: ['With no outliers, a few dozen models are enough.'],
      ask: 'Make 40% to 50% of the matches outliers.',
      goals: [{ setting: 'outlierPercent', to: 40, between: [40, 50] }],
      readouts: ['scene.models', 'scene.inliers', 'bougnoux.f1'],
      seen: [
        'RANSAC still finds nearly all the good matches, but it had to try {scene.models} models, over five times as many.',
      ],
      moral: 'One outlier among the seven spoils a model, yet each has to be scored.',
    },
    {
      id: 'reject-before-you-score',
      was: ['7.2'],
      title: 'Reject before you score',
      link: scene({
        figure: 'photos',
        controls: ['realFocalCheck'],
        settings: { ...NOISY, outlierPercent: 40 },
        methods: ['bougnoux'],
      }),
      text: 'No real camera has an imaginary focal length. So the paper’s **real-focal check** puts each model through Bougnoux’s formula first, and drops it if either f² is negative. That takes a few dozen multiplications, however many matches there are.',
      notice: ['Here 40% of the matches are outliers.'],
      ask: 'Switch the check on, and see whether the answer changes.',
      goals: [{ switchOn: 'realFocalCheck' }],
      readouts: ['scene.models', 'scene.rejected', 'bougnoux.f1'],
      seen: [
        'It dropped {scene.rejected} of {scene.models} models unscored, well over half.',
        'In the typical draw the answer stays the same.',
      ],
      moral: 'Less scoring for the same result. What could go wrong?',
    },
    {
      id: 'rejecting-the-truth',
      was: ['7.3'],
      title: 'Rejecting the truth',
      link: scene({
        figure: 'field',
        controls: ['y'],
        settings: { ...EXACT, priorDy1: -10, realFocalCheck: true },
        methods: ['bougnoux'],
        params: { solver: { closeup: '1' } },
      }),
      text: 'The check inherits the formula’s weak spot: it trusts the assumed principal points.',
      notice: [
        'These matches are perfect, one principal point is 10 px off, and the true F passes the check.',
      ],
      ask: 'Lower camera 2 to a height between 1 and 20.',
      goals: [{ setting: 'y', to: 15, between: [1, 20], span: [1, 300] }],
      readouts: ['scene.models', 'scene.rejected', 'bougnoux.f1'],
      seen: [
        'Now the true F itself looks imaginary, so the check throws it out whenever it is drawn.',
        'Here RANSAC still refines a rival model back into the true F, so an imaginary answer gets through.',
      ],
      moral: 'The check knows nothing of the truth, only the sign of f².',
    },
    {
      id: 'imaginary-is-not-wrong',
      was: ['7.4'],
      title: 'Imaginary is not wrong',
      link: scene({
        figure: 'spread',
        controls: ['y'],
        settings: { ...NOISY, principalPointError: 10 },
        methods: ['iterative', 'bougnoux'],
      }),
      text: 'How often would that happen? With the check off, Bougnoux’s “failed” count is the number of draws whose best F the check would refuse.',
      notice: ['On this good rig, with noise and off-centre principal points, that almost never happens.'],
      ask: 'Bring the height near 0, where the axes meet.',
      goals: [{ setting: 'y', to: 0, between: [-6, 6], span: [-30, 300] }],
      readouts: ['scene.axisGap', 'scene.inliers'],
      seen: [
        'The check would refuse the best F in roughly half of the draws.',
        'Yet those fit nearly every match, and Iterative calibrates most of them.',
      ],
      moral:
        'The check saves time where scoring a model is costly. Be wary of it near a critical configuration.',
    },
  ],
} satisfies Lesson;
