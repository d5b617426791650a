import { describe, expect, it } from 'vitest';
import { runTrial } from '../../../src/analysis/trial.ts';
import { defaultPrior } from '../../../src/geometry/camera.ts';
import { calibrate } from '../../../src/index.ts';
import { sceneProblem } from '../../../test/scenes.ts';
import { completes, interpretData, settingsFor, withInput, withSizes } from './user-data.ts';

const sizes = (width, height) => [
  { width, height },
  { width, height },
];
const matches = { matches: [[10, 20, 30, 40]], candidates: [] };
const F = [
  [0, 0, 0],
  [0, 0, -1],
  [0, 1, 0],
];
const matrix = { candidates: [{ label: 'F', F }] };
const sized = (input, name) => withSizes(withInput(null, input, [name]), sizes(600, 400));

describe('user data', () => {
  it('guesses its priors from the size, and guesses again when the size is corrected', () => {
    const corrected = withSizes(sized(matches, 'm'), sizes(1000, 500));
    expect(settingsFor(corrected, false)).toMatchObject({ priorF1: 1200, priorF2: 1200 });
  });

  it('keeps priors from a file when the size is corrected', () => {
    const corrected = withSizes(sized({ ...matches, focalPriors: [500, 800] }, 'm'), sizes(1000, 500));
    expect(settingsFor(corrected, true)).toMatchObject({ priorF1: 500, priorF2: 800, sharedCamera: true });
  });

  it('takes F beside its matches without changing what was said about them', () => {
    const centred = { ...sized(matches, 'm'), coordinates: 'centred' };
    const both = withInput(centred, matrix, ['F']);
    expect(both.names).toEqual(['m', 'F']);
    expect(interpretData(both).dataset.matches).toEqual([[310, 220, 330, 240]]);
    expect(both.fundamental.coordinates).toBe('pixels');
  });

  it('is completed only by the half that it lacks', () => {
    const offers = (data) => [matches, matrix].map((input) => completes(data, input));
    expect(offers(sized(matches, 'm'))).toEqual([false, true]);
    expect(offers(sized(matrix, 'F'))).toEqual([true, false]);
  });

  it('gets the answer that the library gives for the same matches', () => {
    const { matches: found } = sceneProblem({ outlierPercent: 30 }).problem;
    const data = withSizes(withInput(null, { matches: found, candidates: [] }, ['m']), sizes(640, 480));
    const [shown] = runTrial(interpretData(data).dataset, settingsFor(data, false), ['refined']).estimates;
    const priors = data.images.map(defaultPrior);
    expect(shown.intervals).toEqual(calibrate({ method: 'refined', matches: found, priors }).intervals);
  });

  it('widens the threshold for large photos only', () => {
    const large = withSizes(sized(matches, 'm'), sizes(8000, 6000));
    expect(settingsFor(large, false).threshold).toBe(3);
    expect(settingsFor({ ...large, pictures: ['', ''] }, false).threshold).toBe(8);
  });
});
