import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { layerFault } from './layers.js';

test.each([
  ['src/math/a.ts', '../geometry/b.ts', /builds only on: nothing/],
  ['src/fundamental/a.ts', '../calibration/baselines/b.ts', /builds only on: math, optim, geometry/],
  ['src/types.ts', './math/b.ts', /import no folder/],
  ['src/analysis/a.ts', '../../app/ui/b.ts', /without the app/],
  ['src/analysis/a.ts', 'react', /no interface/],
  ['src/formats/a.ts', 'node:fs', /Only src\/cli/],
  ['app/charts/a.ts', '../state/b.ts', /one way/],
  ['app/panels/map/a.ts', '../scene/b.ts', /panels stands alone/],
  ['app/views/data/a.ts', '../lessons/b.ts', /views stands alone/],
])('%s may not import %s', (file, specifier, reason) => {
  expect(layerFault(resolve(file), specifier)).toMatch(reason);
});

test.each([
  ['src/index.ts', './calibration/b.ts'],
  ['src/math/a.ts', '../types.ts'],
  ['src/cli/a.ts', 'node:fs'],
  ['app/main.tsx', './shell/b.tsx'],
  ['app/views/lessons/course/a.ts', '../b.ts'],
  ['app/panels/map/a.ts', '../../../src/math/b.ts'],
])('%s may import %s', (file, specifier) => {
  expect(layerFault(resolve(file), specifier)).toBeNull();
});
