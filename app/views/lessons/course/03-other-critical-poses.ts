import { ALONG_X, EITHER_SIDE } from '../../../state/presets.ts';
import type { Lesson } from '../types.ts';
import { NOISY, ONE_CAMERA, TWINS, scene } from './scenes.ts';

const FREE = { ...NOISY, freeCameras: true, y: 0 };

export default {
  title: 'Other ways to fail',
  summary: 'The other critical configurations, and what changes when one camera takes both photos.',
  minutes: 3,
  sketch: {
    faint: 'M80 12a62 26 0 10.1 0M80 38L36 56M80 38l44 18',
    plain: 'M36 56l10-11 5 12zM124 56l-10-11-5 12zM73 28l7-3 7 3v10l-7 3-7-3zM73 28l7 3 7-3M80 31v10',
    accent: 'M52 69q28 6 56 0M102 66l6 3-4 5',
  },
  steps: [
    {
      id: 'planes-at-right-angles',
      was: ['3.1'],
      title: 'Planes at right angles',
      link: scene({
        figure: 'scene',
        controls: ['tilt1'],
        // Only wide lenses keep the house in both pictures when the planes are at right angles.
        settings: {
          ...FREE,
          ...EITHER_SIDE,
          theta: 45,
          f1: 250,
          f2: 250,
          priorF1: 300,
          priorF2: 300,
        },

        orbit: ALONG_X,
        methods: ['bougnoux'],
      }),
      text: 'The **baseline** is the line through both cameras. Each optical axis spans a plane with it, like two pages on the spine of a book. The pages open by an angle φ, which is 0° when the axes meet.',
      notice: ['Here φ is 45°, and Bougnoux is typically within 5%.'],
      ask: 'Tilt camera 1 until φ reaches 90°.',
      goals: [{ setting: 'tilt1', to: -45, between: [-46, -44], span: [-60, 0] }],
      readouts: ['scene.planeAngle', 'scene.axisGap'],
      seen: ['The axes pass {scene.axisGap} apart, yet the typical error has grown at least fivefold.'],
      moral: 'Perpendicular planes are critical too.',
    },
    {
      id: 'walking-straight-ahead',
      was: ['3.2'],
      title: 'Walking straight ahead',
      link: scene({
        figure: 'spread',
        controls: ['x2'],
        settings: { ...FREE, x2: 800, z2: 300, pan2: 25, theta: 10 },
        methods: ['iterative', 'bougnoux'],
      }),
      text: 'A third trap is an axis that runs along the baseline, as in video from a car.',
      notice: ['Camera 2 stands to one side, and both methods do well.'],
      ask: 'Slide camera 2 to x near 0, straight ahead of camera 1.',
      goals: [{ setting: 'x2', to: 0, between: [-40, 40], span: [-100, 800] }],
      readouts: ['scene.axisAngle', 'bougnoux.f1'],
      seen: [
        'Bougnoux’s typical error has at least doubled.',
        'Iterative loses its grip on f₁ too, but still finds f₂.',
      ],
      moral: 'Only the camera that looks along the baseline is lost.',
    },
    {
      id: 'one-camera-one-unknown',
      was: ['3.3'],
      title: 'One camera, one unknown',
      link: scene({
        figure: 'plane',
        controls: ['sharedCamera'],
        settings: { ...TWINS, x2: 650, z2: 1125 },
        methods: ['iterative'],
      }),
      text: 'If one camera took both photos without zooming, F’s two spare numbers have only one focal length to find.',
      notice: [
        'These axes meet and the lenses are equal, but Iterative has not been told, and stays near its prior of 700 px.',
      ],
      ask: 'Tell it that this is the same camera.',
      goals: [{ switchOn: 'sharedCamera' }],
      readouts: ['iterative.f1', 'scene.f1'],
      seen: [
        'The axes still meet, yet the typical error falls below 3%.',
        'The line f₁ = f₂ cuts across the valley at a single point.',
      ],
      moral: 'If you know that the camera is the same, always say so.',
    },
    {
      id: 'the-turntable',
      was: ['3.4'],
      title: 'The turntable',
      link: scene({
        figure: 'plane',
        controls: ['z2'],
        settings: { ...ONE_CAMERA, x2: 1300, z2: 200 },
        methods: ['iterative'],
      }),
      text: 'That rescue needs the two views to be at different distances from the point where their axes meet.',
      notice: ['The distances differ, and the answer is typically within 5%.'],
      ask: 'Move camera 2 forward to z near 750, where the distances are equal.',
      goals: [{ setting: 'z2', to: 750, between: [710, 790], span: [200, 1200] }],
      readouts: ['iterative.f', 'scene.f1'],
      seen: [
        'The typical error is now many times larger, and many draws give no answer at all.',
        'The valley now runs along the line f₁ = f₂.',
      ],
      moral: 'Circling an object, or spinning it on a **turntable**, does exactly this.',
    },
    {
      id: 'parallel-axes',
      was: ['3.5'],
      title: 'Parallel axes',
      link: scene({
        figure: 'spread',
        controls: ['pan2'],
        settings: { ...ONE_CAMERA, x2: 600, z2: 0, pan2: 35 },
        methods: ['iterative'],
      }),
      text: 'One trap remains for a shared camera: moving without turning.',
      notice: ['This pair turns by 35°, and is typically within 5%.'],
      ask: 'Pan camera 2 back to near 0°.',
      goals: [{ setting: 'pan2', to: 0, between: [-1.5, 1.5], span: [-5, 35] }],
      readouts: ['iterative.f', 'scene.f1'],
      seen: ['Iterative now fails outright in most draws.'],
      moral: 'Without a turn, a longer lens on a deeper scene gives the very same photos.',
    },
  ],
} satisfies Lesson;
