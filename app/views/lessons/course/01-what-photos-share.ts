import type { Lesson } from '../types.ts';
import { EXACT, NOISY, scene } from './scenes.ts';

export default {
  title: 'What two photos share',
  summary: 'A pixel is a ray. See how two photos are tied together, and how that exposes a wrong lens.',
  minutes: 3,
  sketch: {
    faint: 'M88 26l62 10M88 62l62-4M30 30h.1M58 56h.1M24 58h.1',
    plain:
      'M10 16h62v48H10zM88 16h62v48H88zM28 29a1 1 0 10.1 0M56 54a1 1 0 10.1 0M112 29a1 1 0 10.1 0M134 58a1 1 0 10.1 0',
    accent: 'M44 38a2.5 2.5 0 10.1 0M88 44l62 3M124 43.2a2.5 2.5 0 10.1 0',
  },
  steps: [
    {
      id: 'a-pixel-is-a-ray',
      was: ['1.1'],
      title: 'A pixel is a ray',
      link: scene({ figure: 'ray', controls: ['along'], settings: EXACT, methods: [] }),
      text: 'One photo tells in which direction a point lies, and not how far away it is. The point could be anywhere on a **ray** from the camera.',
      notice: ['The purple point sits on a corner of the house, and both cameras see it.'],
      predict: {
        question: 'As it slides away along camera 1’s ray, what does it do in photo 2?',
        options: ['It stays put', 'It moves in a line', 'It curves'],
        answer: 1,
      },
      ask: 'Slide the point out to 130% of its distance, or more.',
      goals: [{ setting: 'along', to: 145, between: [130, 150] }],
      readouts: [],
      seen: ['In photo 1 it never moved.', 'In photo 2 it ran along a straight line.'],
      moral: 'That line is the ray, as camera 2 sees it. It is called an **epipolar line**.',
    },
    {
      id: 'turn-a-page',
      title: 'Turn a page',
      link: scene({ figure: 'page', controls: ['page'], settings: EXACT, methods: [] }),
      text: 'Join the two cameras by a line, the **baseline**. A ray and the baseline lie in one plane, like a page on the spine of a book. The page holds camera 2’s rays to the same points too.',
      notice: ['Each photo sees this page edge-on, as a line.'],
      ask: 'Turn the page by 10° or more, up or down.',
      goals: [{ setting: 'page', to: 14, between: [10, 18], span: [-18, 18], mirrored: true }],
      readouts: [],
      seen: ['Each line swung about one fixed point, where that photo would show the other camera.'],
      moral:
        'That point is the **epipole**, and a page is an **epipolar plane**. Whatever lies on one photo’s line must lie on the other’s.',
    },
    {
      id: 'two-photos-one-matrix',
      title: 'Two photos, one matrix',
      link: scene({ figure: 'photos', controls: ['y'], settings: EXACT, methods: [] }),
      text: 'A **match** is one point of the scene, found in both photos. From a few of them a program can work out which line goes with which. It keeps the answer in a 3×3 matrix, the **fundamental matrix** F.',
      notice: ['These photos share 100 perfect matches; point at one to see its lines.'],
      ask: 'Lower camera 2 to a height of −200 or less, and watch the second photo.',
      goals: [{ setting: 'y', to: -300, between: [-400, -200] }],
      readouts: ['scene.matches', 'scene.worstMatch'],
      seen: ['The dots moved and F changed with them, yet every match still sits on its epipolar line.'],
      moral: 'So F records how the cameras stand. Does it also record their lenses?',
    },
    {
      id: 'a-wrong-lens',
      was: ['1.3'],
      title: 'How photos expose a wrong lens',
      link: scene({ figure: 'world', controls: ['assume'], settings: NOISY, methods: [], assume: 600 }),
      text: 'A camera’s **focal length** f turns its pixels into rays: the longer the lens, the closer together they run. Suppose you guess f₁, that of camera 1. Camera 2 may then move, turn and zoom as it likes, to make each pair of rays meet.',
      notice: ['With the true 600 px, every pair meets.'],
      predict: {
        question: 'With a wrong f₁, can camera 2 still make them all meet?',
        options: ['Yes', 'No'],
        answer: 1,
      },
      ask: 'Assume an f₁ of 800 px or more.',
      goals: [{ setting: 'assume', to: 900, between: [800, 1350] }],
      readouts: [],
      seen: [
        'The house bends, and at best the rays miss by {world.miss}.',
        'Only the true f₁ leaves no miss.',
      ],
      moral: 'So two photos can reveal their own lenses. That is **self-calibration**.',
    },
  ],
} satisfies Lesson;
