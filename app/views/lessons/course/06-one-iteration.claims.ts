import { expect } from 'vitest';
import { inspectionInputOf } from '../../../../src/inspect/input.ts';
import { validCalibrations } from '../../../../src/inspect/valid-calibrations.ts';
import type { Claims, Probe } from '../probe.ts';

/** The least cost on the edge of the purple, over the iterate's. */
function cheapestShare({ analysis, settings, iterate }: Probe): number {
  const { edge } = validCalibrations(inspectionInputOf(analysis, null)!.problem, []);
  return (
    Math.min(...edge.flat().map(([shift, move]) => shift ** 2 + settings.focalWeight * move ** 2)) /
    iterate.cost
  );
}

export default {
  'the prior is not valid': ({ iterate, analysis, settings }) => {
    expect(settings.priorF1).toBe(1.5 * settings.f1);
    expect(iterate).toMatchObject({ cameras: analysis.priors, cost: 0 });
    expect(iterate.essentialGap).toBeGreaterThan(0.1);
  },
  'lands on a valid calibration': ({ iterate: { essentialGap, cameras }, analysis: { priors } }) => {
    expect(essentialGap).toBeLessThan(1e-10);
    expect(Math.abs(cameras[0].f - priors[0].f)).toBeGreaterThan(50);
    for (const [k, { cx, cy }] of cameras.entries())
      expect(Math.hypot(cx - priors[k].cx, cy - priors[k].cy)).toBeGreaterThan(10);
  },
  'holds other valid calibrations': (now) => expect(cheapestShare(now)).toBeLessThan(0.5),
  'only touches the purple': (now) => expect(cheapestShare(now)).toBeCloseTo(1, 2),
  'one part in a million': ({ settings }) => expect(settings.tolerance).toBe(1e-6),
  'every one of them fitted F': (now) => {
    const { status, trace } = now.of('iterative');
    expect(status).toBe('ok');
    for (const { essentialGap } of trace!.slice(1)) expect(essentialGap).toBeLessThan(1e-6);
  },
} satisfies Claims;
