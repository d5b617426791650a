import { expect } from 'vitest';
import { median } from '../../../../src/math/statistics.ts';
import { DEFAULT_WEIGHTS } from '../../../../src/calibration/types.ts';
import { estimateOf, ratioError, shareOf, type Claims, type Probe } from '../probe.ts';

const REFINED_DRAWS = 12;

const intervalsOf = (probe: Probe) =>
  probe.estimates('refined', REFINED_DRAWS).map(({ intervals }) => intervals![0]);
const widthOf = (probe: Probe): number => median(intervalsOf(probe).map(([low, high]) => high - low));

export default {
  'far from critical': ({ geometry, settings }) => {
    expect(geometry.measure).toBeGreaterThan(0.25);
    expect(settings.f1).toBe(600);
  },
  'moved by less than 2%': (now, opening) => {
    expect(now.settings.priorF1).toBeGreaterThanOrEqual(2 * now.settings.f1);
    expect(ratioError(now.focal('iterative'), opening.focal('iterative'))).toBeLessThan(0.02);
    expect(ratioError(now.quartiles('iterative')[1], opening.quartiles('iterative')[1])).toBeLessThan(0.02);
  },
  '45 px of focal length': ({ settings }) => {
    expect(settings.focalWeight).toBe(DEFAULT_WEIGHTS.focal);
    expect(settings.focalWeight * 45 ** 2).toBeCloseTo(settings.principalPointWeight, 1);
  },
  'clings to the wrong prior': (now) => {
    expect(now.quartiles('iterative')[0]).toBeGreaterThan((now.settings.f1 + now.settings.priorF1) / 2);
    const moves = now
      .of('iterative')
      .cameras!.map(({ cy }, camera) => Math.abs(cy - now.analysis.priors[camera].cy));
    expect(Math.max(...moves)).toBeGreaterThan(20);
  },
  'over twice Bougnoux’s': (now) => {
    expect(now.settings.focalWeight).toBe(DEFAULT_WEIGHTS.focal);
    expect(now.typicalError('iterative')).toBeGreaterThan(2 * now.typicalError('bougnoux'));
  },
  'agree to within 1%': (now) => {
    for (const trial of [now.analysis, ...now.draws()]) {
      const [ours, formula] = (['iterative', 'bougnoux'] as const).map(
        (method) => estimateOf(trial, method).cameras!,
      );
      for (const camera of [0, 1]) expect(ratioError(ours[camera].f, formula[camera].f)).toBeLessThan(0.01);
    }
  },
  'within 5% of the truth': ({ settings: { priorF1, priorF2, f1, f2, logFocalSigma } }) => {
    expect(Math.max(ratioError(priorF1, f1), ratioError(priorF2, f2))).toBeLessThan(0.0501);
    expect(logFocalSigma).toBe(1);
  },
  'less than half of what it was': (now, opening) =>
    expect(now.typicalError('iterative')).toBeLessThan(
      Math.min(opening.typicalError('iterative'), now.typicalError('bougnoux')) / 2,
    ),
  'typically over 20% off': (now) => expect(now.typicalError('iterative', 0)).toBeGreaterThan(0.2),
  'right to within 1%': (now) => {
    expect(now.focal('iterative', 1)).toBeCloseTo(now.settings.f2, 2);
    expect(now.typicalError('iterative', 0)).toBeLessThan(0.01);
  },
  'the interval is narrow': (now) => expect(widthOf(now)).toBeLessThan(0.2 * now.settings.f1),
  'several times wider': (now, opening) => {
    expect(widthOf(now)).toBeGreaterThan(3 * widthOf(opening));
    expect(shareOf(intervalsOf(now), ([low, high]) => low < 600 && 600 < high)).toBeGreaterThan(0.7);
  },
} satisfies Claims;
