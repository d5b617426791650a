import { expect, test } from 'vitest';
import { runSyntheticTrial } from '../../analysis/trial.ts';
import { mean } from '../../math/statistics.ts';
import { createScene } from '../../synthetic/scene.ts';
import { DEFAULT_SETTINGS, NUMBER_SETTINGS, settingFault } from '../../synthetic/settings.ts';
import { runJob } from '../job.ts';
import { adviceOf } from './advice.ts';
import { FIRST_SAMPLES, studyJob, summariseErrors, weightCurve } from './curve.ts';
import { MOTIONS } from './motions.ts';
import { helpfulRemedies, remedyJob } from './remedies.ts';
import { paperWeight, rigOf, ruleWeight, studySample, studyWeights } from './study.ts';

const STUDY = {
  width: 1600,
  height: 1200,
  f: 1400,
  lenses: 'two',
  focalWidth: 0.05,
  centreWidth: 20,
  noise: 0.5,
  matches: 60,
  motion: 'handheld',
  method: 'iterative',
  seed: 5,
};
const curveOf = (study, samples = FIRST_SAMPLES) => weightCurve(study, runJob(studyJob(study, samples)));

test.each(Object.keys(MOTIONS))(
  '%s gives valid settings and all its matches, for any lens and shape',
  (motion) => {
    for (const camera of [
      { f: 500 },
      { f: 12_000 },
      { width: 1080, height: 1920 },
      { width: 6000, height: 1000, f: 3000 },
    ]) {
      for (let sample = 0; sample < 10; sample++) {
        const settings = studySample({ ...STUDY, ...camera, motion }, sample);
        expect(Object.keys(NUMBER_SETTINGS).filter((name) => settingFault(name, settings[name]))).toEqual([]);
        expect(createScene(settings).matches).toHaveLength(60);
      }
    }
  },
);

test('the priors and the centres are as good as they are said to be', () => {
  const samples = Array.from({ length: 1500 }, (_, sample) => studySample({ ...STUDY, matches: 8 }, sample));
  const rms = (of) => Math.sqrt(mean(samples.map((settings) => of(settings) ** 2)));
  expect(rms(({ priorF1 }) => Math.log(priorF1 / 1400)) / 0.05).toBeCloseTo(1, 1);
  expect(rms((settings) => createScene(settings).truth.cameras[1].cx - 800) / 20).toBeCloseTo(1, 1);
});

test.each(['two', 'one', 'known'])(
  'with %s, a sample has the error in Explore that it has in the curve',
  (lenses) => {
    const study = { ...STUDY, lenses };
    const weights = studyWeights(study);
    expect(weights).toEqual(expect.arrayContaining([paperWeight(study), ruleWeight(study)]));
    const [{ byWeight }] = runJob(studyJob(study, 1));
    for (const step of [0, 7]) {
      const [{ focalErrors }] = runSyntheticTrial(studySample(study, 0, weights[step]), [
        'iterative',
      ]).estimates;
      expect(Math.max(...focalErrors)).toBeCloseTo(byWeight[step], 9);
    }
  },
);

test('a failure counts as an error of one, and is counted', () => {
  expect(summariseErrors([0.3, null, 0.1, 0.2, null])).toMatchObject({
    typical: 0.3,
    worst: 1,
    failures: 2,
    samples: { typical: 0, failed: 1 },
  });
});

test('with a good prior, a heavier weight than the paper’s beats it, the prior and Bougnoux', () => {
  const curve = curveOf(STUDY, 120);
  for (const rival of [curve.paper, curve.prior, curve.bougnoux])
    expect(curve.best.typical).toBeLessThan(0.8 * rival.typical);
  expect(curve.rule.score / curve.best.score).toBeLessThan(1.2);
  expect(adviceOf(STUDY, curve).headline).toMatch(/^Use a focal weight of 0\.\d+: the typical error is/);
});

test('where no weight helps it says so, and stepping aside would', () => {
  const study = { ...STUDY, motion: 'driving', lenses: 'one' };
  const curve = curveOf(study);
  expect(adviceOf(study, curve).kind).toBe('none');
  const [remedy] = helpfulRemedies(study, runJob(remedyJob(study)), curve.prior.typical / 2);
  expect(remedy.change).toEqual({ motion: 'handheld' });
});

test('meeting axes only average two priors, and a rig that shares no view has no answer', () => {
  const kindAt = (changes) => {
    const study = { ...STUDY, motion: rigOf({ ...DEFAULT_SETTINGS, ...changes }) };
    return adviceOf(study, curveOf(study)).kind;
  };
  expect([kindAt({ y: 0 }), kindAt({ freeCameras: true, pan2: -90 })]).toEqual(['pooled', 'blind']);
});
