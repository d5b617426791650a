import type { Lesson } from '../types.ts';
import { EXACT, NOISY } from './scenes.ts';

export default {
  title: 'Ten pixels off centre',
  summary: 'A tiny error in the principal point can cost one per cent, or the whole answer.',
  minutes: 3,
  sketch: {
    faint: 'M80 8v64M36 40h88',
    plain: 'M36 8h88v64H36zM75 40h10M80 35v10',
    accent: 'M93 49a4 4 0 10.1 0M83 43l6 6',
  },
  steps: [
    {
      title: 'Ten pixels sideways',
      scene: { settings: EXACT, methods: ['bougnoux'], tab: 'bougnoux', closeUp: true },
      panels: ['tabs', 'scene'],
      explain:
        'Bougnoux’s formula trusts the principal points that you give it, but lenses are never mounted perfectly, and photos get cropped. The plot shows its answer for each point that you might assume.',
      notice: ['These matches are perfect, and so is the assumption.'],
      ask: 'Move camera 1’s assumed point 10 px to the right.',
      goals: [
        { setting: 'priorDx1', to: 10, between: [8, 12] },
        { setting: 'priorDy1', to: 0, between: [-1, 1] },
      ],
      readouts: ['bougnoux.f1', 'bougnoux.f2', 'bougnoux.error'],
      seen: ['That costs only {bougnoux.error}.'],
      moral: 'Harmless, it seems.',
    },
    {
      title: 'Ten pixels down',
      scene: { settings: EXACT, methods: ['bougnoux'], tab: 'bougnoux', closeUp: true },
      panels: ['tabs', 'scene'],
      explain:
        'A wrong principal point amounts to a wrong optical axis: the formula believes that the camera looks somewhere else.',
      notice: ['In this rig, 10 px swings the axis by about 1°, and the gap between the axes is vertical.'],
      ask: 'This time move the point 10 px down.',
      goals: [
        { setting: 'priorDx1', to: 0, between: [-1, 1] },
        { setting: 'priorDy1', to: 10, between: [8, 12] },
      ],
      readouts: ['bougnoux.f1', 'bougnoux.f2', 'bougnoux.error'],
      seen: ['The error is {bougnoux.error}, over three times that of the same move sideways.'],
      moral:
        'The formula lives on the gap between the axes, so an error that narrows or widens it hurts most.',
    },
    {
      title: 'Ten pixels too many',
      scene: { settings: { ...EXACT, priorDy1: -10 }, methods: ['bougnoux'], tab: 'bougnoux', closeUp: true },
      panels: ['tabs', 'scene'],
      explain:
        'Keep an error of ten pixels, in the direction that eats into the gap. Then narrow the gap itself.',
      notice: ['At a height of 300 the answer is still within 5%.'],
      ask: 'Lower camera 2 slowly, to a height between 1 and 20.',
      goals: [{ setting: 'y', to: 15, between: [1, 20], span: [1, 300] }],
      readouts: ['scene.axisGap', 'bougnoux.f1'],
      seen: [
        'The answer sank, and then turned imaginary, without any noise.',
        'The assumed axis now passes on the wrong side of the other one.',
        'With the true principal point, this very F gives exactly 600 px.',
      ],
      moral: 'Near a critical configuration, ten pixels are plenty.',
    },
    {
      title: 'More matches will not help',
      scene: { settings: { ...NOISY, y: 50, priorDy1: -10, pointCount: 30 }, methods: ['bougnoux'] },
      panels: ['spread', 'images', 'table'],
      explain:
        'Noise averages out when you measure more. An error that repeats in every measurement, a **bias**, does not.',
      notice: ['Here are 30 noisy matches, with the same 10 px error.'],
      ask: 'Use at least 300 points.',
      goals: [{ setting: 'pointCount', to: 500, between: [300, 1000] }],
      readouts: ['bougnoux.f1', 'scene.f1'],
      seen: ['The spread shrinks to under half its width, but stays over 100 px short of the true 600.'],
      moral: 'A tight spread is no proof of a right answer.',
    },
    {
      title: 'Let the point move',
      scene: { settings: { ...EXACT, y: 25, priorDy1: -10 }, methods: ['bougnoux'] },
      panels: ['table', 'scene', 'convergence'],
      explain:
        'Iterative treats the principal points as guesses too. It will nudge them if that keeps the focal lengths sensible.',
      notice: ['On this nearly critical rig, ten pixels put Bougnoux more than 50% off.'],
      ask: 'Switch Iterative on.',
      goals: [{ addMethod: 'iterative' }],
      readouts: ['bougnoux.f1', 'iterative.f1', 'scene.f1'],
      seen: [
        'By moving each principal point at most {iterative.shift}, it cuts the error to {iterative.error}.',
        'It has not found the true points, only a calibration near the prior that fits F.',
      ],
      moral: 'The sensitivity that ruins the formula makes the repair cheap.',
    },
  ],
} satisfies Lesson;
