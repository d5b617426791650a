import { describe, expect, it } from 'vitest';
import { sceneProblem } from '../../test/scenes.ts';
import { runTrial } from '../analysis/trial.ts';
import { ORIENTATIONS, storedPoint } from '../formats/orientation.ts';
import { defaultPrior } from '../geometry/camera.ts';
import { calibrate } from '../index.ts';
import { completes, interpretPair, projectOfPair, withInput, withSize } from './pairs.ts';
import { initialSettings, settingsOf } from './settings.ts';

const resized = (pair, width, height) => ({
  ...pair,
  views: pair.views.map((view) => withSize(view, { width, height })),
});
function settingsFor(pair) {
  const project = projectOfPair(pair);
  return settingsOf({ project, settings: initialSettings(project) }, project.pairs[0]);
}
const matches = { matches: [[10, 20, 30, 40]], candidates: [] };
const F = [
  [0, 0, 0],
  [0, 0, -1],
  [0, 1, 0],
];
const matrix = { candidates: [{ label: 'F', F }] };
const sized = (input, name) => resized(withInput(null, input, [name]), 600, 400);

describe('a pair', () => {
  it('guesses its priors from the size, and guesses again when the size is corrected', () => {
    const corrected = resized(sized(matches, 'm'), 1000, 500);
    expect(settingsFor(corrected)).toMatchObject({ priorF1: 1200, priorF2: 1200 });
  });

  it('keeps priors from a file when the size is corrected', () => {
    const corrected = resized(sized({ ...matches, focalPriors: [500, 800] }, 'm'), 1000, 500);
    expect(settingsFor(corrected)).toMatchObject({ priorF1: 500, priorF2: 800 });
  });

  it('takes F beside its matches without changing what was said about them', () => {
    const centred = { ...sized(matches, 'm'), coordinates: 'centred' };
    const both = withInput(centred, matrix, ['F']);
    expect(both.files).toEqual(['m', 'F']);
    expect(interpretPair(both).dataset.matches).toEqual([[310, 220, 330, 240]]);
    expect(both.fundamental.coordinates).toBe('pixels');
  });

  it('is completed only by the half that it lacks', () => {
    const offers = (data) => [matches, matrix].map((input) => completes(data, input));
    expect(offers(sized(matches, 'm'))).toEqual([false, true]);
    expect(offers(sized(matrix, 'F'))).toEqual([true, false]);
  });

  it('gets the answer that the library gives for the same matches', () => {
    const { matches: found } = sceneProblem({ outlierPercent: 30 }).problem;
    const data = resized(withInput(null, { matches: found, candidates: [] }, ['m']), 640, 480);
    const [shown] = runTrial(interpretPair(data).dataset, settingsFor(data), ['refined']).estimates;
    const priors = data.views.map(defaultPrior);
    expect(shown.intervals).toEqual(calibrate({ method: 'refined', matches: found, priors }).intervals);
  });

  it.each(ORIENTATIONS)(
    'turns matches in stored pixels upright, in the order of the photos: %i',
    (orientation) => {
      const views = ['a.jpg', 'b.jpg'].map((name) => ({ name, width: 400, height: 600, orientation }));
      const stored = [
        ...storedPoint(views[1], orientation, 30, 40),
        ...storedPoint(views[0], orientation, 10, 20),
      ];
      const input = { matches: [stored], candidates: [], storedPhotos: ['b.jpg', 'a.jpg'] };
      expect(withInput({ views }, input, ['p.pto']).matches).toEqual([[10, 20, 30, 40]]);
    },
  );

  it('widens the threshold for large photos only', () => {
    const large = resized(sized(matches, 'm'), 8000, 6000);
    expect(settingsFor(large).threshold).toBe(3);
    expect(
      settingsFor({ ...large, views: large.views.map((view) => ({ ...view, picture: 'p' })) }).threshold,
    ).toBe(8);
  });
});
