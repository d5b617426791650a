import { expect } from 'vitest';
import type { Claims } from '../probe.ts';

export default {
  'costs nothing but does not fit F': ({ iterate, analysis }) => {
    expect(iterate).toMatchObject({ cameras: analysis.priors, cost: 0 });
    expect(iterate.essentialGap).toBeGreaterThan(0.1);
  },
  'to rounding error': ({ iterate }) => expect(iterate.essentialGap).toBeLessThan(1e-10),
  'one part in a million': ({ settings }) => expect(settings.tolerance).toBe(1e-6),
  'every one of them fitted F': (now) => {
    const { status, trace } = now.of('iterative');
    expect(status).toBe('ok');
    for (const { essentialGap } of trace!.slice(1)) expect(essentialGap).toBeLessThan(1e-6);
  },
} satisfies Claims;
