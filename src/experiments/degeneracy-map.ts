import { median } from '../math/statistics.ts';
import type { Method } from '../calibration/methods.ts';
import { NUMBER_SETTINGS, type Settings } from '../synthetic/settings.ts';
import type { Job } from './job.ts';
import { drawScene, type SweepResults } from './sweep.ts';

export const MAP_THETA = NUMBER_SETTINGS.theta.slider;
export const MAP_Y = NUMBER_SETTINGS.y.slider;

/** Coarse to fine. Each grid holds the nodes of the one before, so that no scene is run twice. */
const GRIDS = [
  { side: 7, samples: 3 },
  { side: 13, samples: 3 },
  { side: 25, samples: 3 },
  { side: 25, samples: 11 },
];
const FINEST = GRIDS[GRIDS.length - 1].side;

export type MapStage = {
  /** Nodes along each axis, and scenes at each node. */
  side: number;
  samples: number;
  /** The stage is complete once the tasks before this index are. */
  end: number;
  /** The tasks of each node, row by row from the greatest y, with θ running fastest. */
  nodes: number[][];
};

type MapTask = { theta: number; y: number; sample: number };

function planMap(): { stages: MapStage[]; tasks: MapTask[] } {
  const along = ([low, high]: readonly [number, number], step: number): number =>
    low + ((high - low) * step) / (FINEST - 1);
  const tasks: MapTask[] = [];
  const planned = Array.from({ length: FINEST ** 2 }, (): number[] => []);
  const stages = GRIDS.map(({ side, samples }) => {
    const stride = (FINEST - 1) / (side - 1);
    const nodes = Array.from({ length: side ** 2 }, (_, node) => {
      const [column, row] = [(node % side) * stride, Math.floor(node / side) * stride];
      const own = planned[row * FINEST + column];
      while (own.length < samples) {
        own.push(
          tasks.push({
            theta: along(MAP_THETA, column),
            y: along(MAP_Y, FINEST - 1 - row),
            sample: own.length,
          }) - 1,
        );
      }
      return [...own];
    });
    return { side, samples, end: tasks.length, nodes };
  });
  return { stages, tasks };
}

const plan = planMap();

export const MAP_STAGES: readonly MapStage[] = plan.stages;

export function mapJob(base: Settings, methods: readonly Method[]): Job<'sample'> {
  return {
    kind: 'sample',
    count: plan.tasks.length,
    inputAt(index) {
      const { theta, y, sample } = plan.tasks[index];
      return { settings: drawScene({ ...base, theta, y }, false, sample), methods };
    },
  };
}

/** The finest stage whose tasks have all been run. */
export function completeStage(results: SweepResults): MapStage | undefined {
  const firstHole = results.findIndex((outcomes) => !outcomes);
  return MAP_STAGES.findLast(({ end }) => end <= (firstHole < 0 ? results.length : firstHole));
}

/** Per cent, at each node of a complete stage. A failure counts as 100. */
export function medianErrors(stage: MapStage, results: SweepResults, method: number): number[] {
  return stage.nodes.map(
    (tasks) => 100 * median(tasks.map((task) => results[task]?.[method].focalError ?? 1)),
  );
}

/** The value of a stage's grid at the node nearest to a rig, or null if the rig is off the map. */
export function errorNear(errors: readonly number[], theta: number, y: number): number | null {
  const last = Math.sqrt(errors.length) - 1;
  const across = (theta - MAP_THETA[0]) / (MAP_THETA[1] - MAP_THETA[0]);
  const down = (MAP_Y[1] - y) / (MAP_Y[1] - MAP_Y[0]);
  if (Math.min(across, down) < 0 || Math.max(across, down) > 1) return null;
  return errors[Math.round(down * last) * (last + 1) + Math.round(across * last)];
}
