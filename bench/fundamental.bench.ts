import { estimateFundamental } from '../src/fundamental/estimate.ts';
import { inYardsticks } from './yardstick.ts';
import { benchScenes, reportSpeed } from './scenes.ts';

const CASES = [
  { label: 'F from 100 clean matches', scenes: benchScenes(100, 100, 0), limit: 4 },
  { label: 'F from 1,000 matches, half outliers', scenes: benchScenes(20, 1000, 50), limit: 55 },
];

for (const { label, scenes, limit } of CASES) {
  reportSpeed(
    label,
    inYardsticks(scenes, ({ matches }) => estimateFundamental(matches)),
    limit,
  );
}
