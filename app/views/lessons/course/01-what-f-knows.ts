import type { Lesson } from '../types.ts';
import { EXACT, scene } from './scenes.ts';

export default {
  title: 'What F knows',
  summary: 'One matrix links two photos. See what it says about focal length, and what it cannot.',
  minutes: 3,
  sketch: {
    faint: 'M88 26l62 10M88 62l62-4M30 30h.1M58 56h.1M24 58h.1',
    plain:
      'M10 16h62v48H10zM88 16h62v48H88zM28 29a1 1 0 10.1 0M56 54a1 1 0 10.1 0M112 29a1 1 0 10.1 0M134 58a1 1 0 10.1 0',
    accent: 'M44 38a2.5 2.5 0 10.1 0M88 44l62 3M124 43.2a2.5 2.5 0 10.1 0',
  },
  steps: [
    {
      id: 'two-photos-one-matrix',
      was: ['1.1'],
      title: 'Two photos, one matrix',
      link: scene({ figure: 'images', controls: ['y'], settings: EXACT, methods: [] }),
      text: 'A **match** is one point of the scene, found in both photos. Pick a point in one photo, and its partner must lie on a line in the other: its **epipolar line**. A single 3×3 matrix gives all these lines. It is the **fundamental matrix** F, and the matches alone are enough to compute it.',
      notice: ['These two cameras, a **rig**, share 100 perfect matches; the ringed ones show their lines.'],
      ask: 'Lower camera 2 to a height of −200 or less, and watch image 2.',
      goals: [{ setting: 'y', to: -300, between: [-400, -200] }],
      readouts: ['scene.matches', 'scene.worstMatch'],
      seen: ['The dots moved and F changed with them, yet every match still sits on its epipolar line.'],
      moral: 'So F records how the cameras stand. Point at or tap either image to see any point’s line.',
    },
    {
      id: 'two-numbers-to-spare',
      was: ['1.2'],
      title: 'Two numbers to spare',
      link: scene({ figure: 'images', controls: ['f1'], settings: EXACT, methods: ['bougnoux'] }),
      text: 'F holds seven independent numbers. Five go to the **pose**: three for how camera 2 is turned, two for the direction in which it stands. That leaves two, just enough for the focal lengths f₁ and f₂. **Bougnoux’s formula** reads them straight from F. Calibrating like this, with no checkerboard, is **self-calibration**.',
      notice: ['The true focal lengths here are 600 and 400 px.'],
      ask: 'Zoom camera 1 in to 900 px or more. Can the formula keep up?',
      goals: [{ setting: 'f1', to: 1000, between: [900, 1500] }],
      readouts: ['bougnoux.f1', 'bougnoux.f2'],
      seen: ['From F alone it answers {bougnoux.f1} and {bougnoux.f2}, both exactly right.'],
      moral: 'In most poses, zooming leaves a fingerprint in F that moving the camera cannot fake.',
    },
    {
      id: 'how-f-spots-a-wrong-guess',
      was: ['1.3'],
      title: 'How F spots a wrong guess',
      link: scene({
        figure: 'plane',
        controls: ['priorF1', 'priorF2'],
        settings: { ...EXACT, priorF1: 850, priorF2: 300 },
        methods: ['bougnoux'],
      }),
      text: 'Guess each camera’s intrinsic matrix K and form E = K₂ᵀ\u00a0F\u00a0K₁. Guess right, and E holds nothing but the pose: it is an **essential matrix**, whose two non-zero singular values (stretch factors) are equal. Their relative difference is the **essential gap**. The plot colours every guess by its gap, and the best guesses form a pit.',
      notice: ['Your own guess, the **prior**, is well off the mark.'],
      ask: 'Drag the prior to the bottom of the pit.',
      goals: [
        { setting: 'priorF1', to: 600, between: [560, 640] },
        { setting: 'priorF2', to: 400, between: [370, 430] },
      ],
      readouts: [],
      seen: ['The gap closes at just one point, the true 600 and 400 px.'],
      moral: 'Bougnoux’s formula jumps straight to that point.',
    },
    {
      id: 'what-f-cannot-tell-you',
      was: ['1.4'],
      title: 'What F cannot tell you',
      link: scene({ figure: 'scene', controls: ['priorDy1'], settings: EXACT, methods: ['bougnoux'] }),
      text: 'Each K also holds a **principal point** c, the pixel that the camera looks straight at. That makes four more unknowns, and F has no numbers left. So the formula has to assume them, usually at the image centres.',
      notice: ['The assumption is right, and the house, rebuilt from the two views, has square corners.'],
      ask: 'Assume that camera 1’s principal point is at least 60 px lower.',
      goals: [{ setting: 'priorDy1', to: 80, between: [60, 100] }],
      readouts: ['bougnoux.f1', 'scene.f1'],
      seen: [
        'The formula now says {bougnoux.f1}, and this wrong calibration has no essential gap either.',
        'Only the skewed corners give it away.',
      ],
      moral: 'F fixes two of the six unknowns, and takes your word for the other four.',
    },
  ],
} satisfies Lesson;
