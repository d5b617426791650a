import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { MAP_STAGES, completeStage, errorNear, mapJob, medianErrors } from './degeneracy-map.ts';
import { runJob } from './job.ts';

const job = mapJob(DEFAULT_SETTINGS, ['bougnoux']);

test('every stage reuses the scenes of the one before, each at its own node', () => {
  for (const { side, samples, end, nodes } of MAP_STAGES) {
    expect(end).toBe(side * side * samples);
    expect(new Set(nodes.flat()).size).toBe(end);
    const scenes = nodes[side + 2].map((task) => job.inputAt(task).settings);
    expect(new Set(scenes.map(({ seed }) => seed)).size).toBe(samples);
    for (const scene of scenes) {
      expect(scene.theta).toBeCloseTo(-20 + 80 / (side - 1));
      expect(scene.y).toBeCloseTo(400 - 800 / (side - 1));
    }
  }
});

test('the first stage shows Bougnoux failing on the critical curve and not away from it', () => {
  const [first] = MAP_STAGES;
  const results = runJob({ ...job, count: first.end });
  expect(completeStage(results)).toBe(first);
  expect(completeStage(results.with(7, undefined))).toBeUndefined();
  const errors = medianErrors(first, results, 0);
  expect(errorNear(errors, 0, 0)).toBeGreaterThan(30);
  expect(errorNear(errors, 20, 400)).toBeLessThan(6);
  expect(errorNear(errors, 20, 401)).toBeNull();
});
