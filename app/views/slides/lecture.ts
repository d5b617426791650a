import type { Deck } from '../../../src/formats/stored/slides.ts';
import { cameraSharing } from '../../../src/synthetic/priors.ts';
import { EITHER_SIDE } from '../../state/presets.ts';
import { writeScene } from '../../state/scene-link.ts';

// lecture.test.ts checks what each slide says of its scene.

const CENTRED = { principalPointError: 0, seed: 4 };
const EXACT = { ...CENTRED, noise: 0 };
const ONE_LENS = { ...CENTRED, ...cameraSharing(true), freeCameras: true, y: 0, f2: 600 };

export const LECTURE: Deck = {
  title: 'When two photos cannot tell the lens',
  slides: [
    {
      title: 'Two photos, two unknown lenses',
      text: 'Two cameras photograph a house. We know neither where they stood nor their **focal lengths** $f_1$ and $f_2$.\n\nFrom the matched points alone, two methods find both to within a few per cent. This lecture is about how that can work, and when it cannot.',
      link: writeScene({ figure: 'scene', controls: ['y', 'noise'] }),
    },
    {
      title: 'What the matches tell',
      text: 'A point in one photo confines its partner to a line in the other, its **epipolar line**. One matrix holds all these lines:\n\n$$x_2^\\top F\\, x_1 = 0$$\n\n$F$ has seven degrees of freedom. The pose takes five, which leaves two for the lenses.',
      link: writeScene({ figure: 'images', controls: ['noise'], methods: ['bougnoux'] }),
    },
    {
      title: 'A wrong lens gives itself away',
      text: 'Assume a wrong $f_1$, and let everything else bend to fit the photos as well as it can.\n\nThe house leans, and the rays of each match miss one another. Only the true lens makes them meet.',
      link: writeScene({
        figure: 'world',
        controls: ['assume'],
        settings: CENTRED,
        methods: [],
        assume: 900,
      }),
    },
    {
      title: 'Aim both cameras at one point',
      text: 'It is the natural way to photograph anything: centre it in both photos. The two **optical axes** then meet.',
      question: 'The matches are as good as before. How good will the focal lengths be?',
      answer:
        'Bougnoux’s formula has no answer at all: it finds a negative $f^2$. The other method answers, and is over 10% off.',
      link: writeScene({ figure: 'scene', controls: ['y'], settings: { y: 0 } }),
    },
    {
      title: 'The same photos from another world',
      text: 'With the axes meeting, assume a wrong $f_1$ again. The cameras swivel, camera 2 zooms, and the house bends.\n\nNo ray misses. Every world on this slider gives the same two photos, so no method can choose between them. Such a pose is a **critical configuration**.',
      link: writeScene({
        figure: 'world',
        controls: ['assume', 'y'],
        settings: { ...CENTRED, y: 0 },
        methods: [],
        assume: 900,
      }),
    },
    {
      title: 'Pages on the baseline',
      text: 'Each point and the two cameras span a plane. These planes are pages of a book whose spine is the **baseline**, and each photo sees them as a fan of lines.\n\nComparing the two fans gives three numbers. They fix how far each camera is turned from the baseline, and the angle $\\varphi$ between the pages that hold the two axes.',
      link: writeScene({ figure: 'pages', controls: ['y'], settings: EXACT, methods: [] }),
    },
    {
      title: 'Bougnoux’s formula',
      text: 'The fans tell the angle $\\alpha_1$ between axis 1 and the baseline. In photo 1 that angle spans $d$ pixels, so\n\n$$f_1 = d \\,/ \\tan\\alpha_1$$',
      question: 'Lower camera 2 until the axes meet. How many of the three numbers are left?',
      answer: 'One. Both axes lie on one page, two of the numbers vanish, and the formula becomes $0/0$.',
      link: writeScene({ figure: 'formula', controls: ['y'], settings: EXACT, methods: ['bougnoux'] }),
    },
    {
      title: 'One equation, a valley of answers',
      text: 'One number cannot fix two lenses. It only ties them together:\n\n$$\\frac{f_1 \\sin\\alpha_1}{f_2 \\sin\\alpha_2} = \\text{const}$$\n\nThat curve is the floor of this valley. Raise camera 2, and the valley closes to a pit.',
      link: writeScene({
        figure: 'plane',
        controls: ['y'],
        settings: { ...EXACT, y: 0 },
        methods: ['bougnoux'],
      }),
    },
    {
      title: 'Nearly critical is bad enough',
      text: 'Real axes never meet exactly, but real matches are noisy. As the axes come close, the formula divides one small error by another.\n\nEach band holds most of a method’s answers over many draws of the noise. Add noise, and the bad region widens.',
      link: writeScene({ figure: 'band', controls: ['y', 'noise'], settings: { y: 40 } }),
    },
    {
      title: 'Let a prior choose',
      text: 'The method of Kocur, Kyselica and Kukelova takes, of all calibrations that fit $F$, the one nearest to a guess: the **prior**.',
      question: 'The axes meet, and this answer fits the matches. Is it right?',
      answer:
        'No. The prior was far too long, so the answer is far too long as well. $F$ picks the valley and the prior picks the spot.',
      link: writeScene({
        figure: 'plane',
        controls: ['priorF1', 'priorF2'],
        settings: { ...CENTRED, y: 0, priorF1: 850, priorF2: 520 },
        methods: ['iterative'],
      }),
    },
    {
      title: 'Axes far apart can fail too',
      text: 'Here the axes pass far from each other, and their two pages stand at a right angle.',
      question: 'This world has the wrong lens. Why do its rays still meet?',
      answer:
        'A right angle between the pages looks the same through any lens. How well $F$ fixes two lenses goes with $\\sin 2\\varphi$, which is zero at 0° and at 90°.',
      link: writeScene({
        figure: 'world',
        controls: ['assume', 'tilt1'],
        settings: {
          ...CENTRED,
          freeCameras: true,
          y: 0,
          ...EITHER_SIDE,
          theta: 45,
          tilt1: -45,
          f1: 250,
          f2: 250,
          priorF1: 300,
          priorF2: 300,
        },
        methods: [],
        assume: 335,
        orbit: { azimuth: -68, elevation: 14, zoom: 1 },
      }),
    },
    {
      title: 'One camera needs only one number',
      text: 'If one camera took both photos without zooming, there is a single unknown, and the one number that is left can fix it.\n\nThese axes meet, and yet the photos rule the wrong lens out.',
      link: writeScene({
        figure: 'world',
        controls: ['assume', 'sharedCamera'],
        settings: { ...ONE_LENS, x2: 900, z2: 900, pan2: 52 },
        methods: [],
        assume: 800,
      }),
    },
    {
      title: 'Except on a turntable',
      text: 'The same camera again, now equally far from the point where the axes meet. That is a turntable, or a walk round a statue.',
      question: 'What does the one number say now?',
      answer:
        'Only that the two lenses are alike, which we knew. Every focal length fits, until one camera is tilted or moved closer.',
      link: writeScene({
        figure: 'world',
        controls: ['assume', 'theta'],
        settings: { ...ONE_LENS, x2: 1299.0381, z2: 750, pan2: 60 },
        methods: [],
        assume: 800,
      }),
    },
    {
      title: 'Every critical motion',
      text: 'Which motion is fatal depends on how many lenses are unknown. Click a cell to see its worlds, and its way out.',
      link: writeScene({
        figure: 'motions',
        controls: ['assume'],
        settings: { ...CENTRED, y: 0 },
        methods: [],
        assume: 800,
      }),
    },
    {
      title: 'What to do with a real camera',
      text: 'Step sideways, turn back to the subject, and aim a little above or below it.\n\nSay so if one camera took both photos. Use EXIF as the prior. And take a third photo, which rescues most critical pairs.',
      link: writeScene({ figure: 'scene', controls: ['theta', 'y'], settings: { theta: 12, y: 200 } }),
    },
  ],
};
