import { clamp } from '../../../src/math/statistics.ts';
import { placeCameras, placeThirdCamera } from '../../../src/synthetic/rig.ts';
import {
  NUMBER_SETTINGS,
  type NumberSetting,
  type NumberSpec,
  type Settings,
} from '../../../src/synthetic/settings.ts';
import type { Vector3 } from '../../../src/types.ts';
import type { ScreenPoint } from '../../ui/useDrag.ts';
import { alongAxis } from './shapes.ts';

/** Something to take hold of: a camera's centre to move it, or a point on its axis to turn it. */
export type Grip = {
  camera: number;
  action: 'Move' | 'Turn';
  onRig?: boolean;
  /** The settings that ← →, ↑ ↓ and the Page keys change. */
  horizontal?: NumberSetting;
  vertical?: NumberSetting;
  depth?: NumberSetting;
};

/** A turn follows a point this far along the axis. The picture itself is so near that it would turn in leaps. */
const TURN_GRIP_DISTANCE = 1200;

const RIG_GRIPS: Grip[] = [
  { camera: 1, action: 'Move', onRig: true, vertical: 'y' },
  { camera: 1, action: 'Turn', onRig: true, vertical: 'theta' },
];

const FREE_GRIPS: Grip[] = [
  { camera: 0, action: 'Move', horizontal: 'x1', vertical: 'y1', depth: 'z1' },
  { camera: 0, action: 'Turn', horizontal: 'pan1', vertical: 'tilt1', depth: 'roll1' },
  { camera: 1, action: 'Move', horizontal: 'x2', vertical: 'y', depth: 'z2' },
  { camera: 1, action: 'Turn', horizontal: 'pan2', vertical: 'theta', depth: 'roll2' },
];

const THIRD_GRIPS: Grip[] = [
  { camera: 2, action: 'Move', horizontal: 'x3', vertical: 'y3', depth: 'z3' },
  { camera: 2, action: 'Turn', horizontal: 'pan3', vertical: 'tilt3' },
];

export const gripsOf = ({ freeCameras }: Settings, hasThird = false): Grip[] => [
  ...(freeCameras ? FREE_GRIPS : RIG_GRIPS),
  ...(hasThird ? THIRD_GRIPS : []),
];

export const settingsOf = ({ horizontal, vertical, depth }: Grip): NumberSetting[] =>
  [horizontal, vertical, depth].filter((name) => name !== undefined);

/** The grip with only those settings that may change; null if none may. */
export function restrictGrip(grip: Grip, mayChange: (name: NumberSetting) => boolean): Grip | null {
  const [horizontal, vertical, depth] = [grip.horizontal, grip.vertical, grip.depth].map((name) =>
    name && mayChange(name) ? name : undefined,
  );
  return (horizontal ?? vertical ?? depth) ? { ...grip, horizontal, vertical, depth } : null;
}

export function gripPosition({ camera, action }: Grip, settings: Settings): Vector3 {
  const placement = camera === 2 ? placeThirdCamera(settings) : placeCameras(settings)[camera];
  return alongAxis(placement, action === 'Turn' ? TURN_GRIP_DISTANCE : 0);
}

/** On the paper's rig, within its slider, which the plots cover; otherwise within the setting's range. To a whole unit or a tenth of a degree. */
export function tidy(grip: Grip, name: NumberSetting, value: number): number {
  const spec: NumberSpec = NUMBER_SETTINGS[name];
  const [low, high] = (grip.onRig && spec.slider) || spec.range;
  return Number(clamp(value, low, high).toFixed(grip.action === 'Turn' ? 1 : 0)) + 0;
}

const STEPS = 12;
/** Per step, in units or degrees: keeps the search from leaping where the grip is seen end-on. */
const MAX_STEP = { Move: 400, Turn: 5 };

/**
 * The least change of the grip's settings that brings it under the pointer, or as near as it can get:
 * damped Gauss–Newton steps Δ = Jᵀ (J Jᵀ + μ I)⁻¹ r on its place on the screen.
 */
export function dragGrip(
  grip: Grip,
  start: Settings,
  target: ScreenPoint,
  toScreen: (point: Vector3) => ScreenPoint,
) {
  const names = settingsOf(grip);
  const settings = { ...start };
  const seen = (changed: Settings): ScreenPoint => toScreen(gripPosition(grip, changed));
  for (let step = 0; step < STEPS; step++) {
    const now = seen(settings);
    const J = names
      .map((name) => seen({ ...settings, [name]: settings[name] + 1 }))
      .map(({ x, y }) => [x - now.x, y - now.y]);
    const sum = (i: number, j: number): number =>
      J.reduce((total, column) => total + column[i] * column[j], 0);
    const damping = 0.01 * (sum(0, 0) + sum(1, 1)) + 1e-9;
    const [a, b, d] = [sum(0, 0) + damping, sum(0, 1), sum(1, 1) + damping];
    const [rx, ry] = [target.x - now.x, target.y - now.y];
    const [u, v] = [(d * rx - b * ry) / (a * d - b * b), (a * ry - b * rx) / (a * d - b * b)];
    const longest = MAX_STEP[grip.action];
    names.forEach(
      (name, index) => (settings[name] += clamp(J[index][0] * u + J[index][1] * v, -longest, longest) || 0),
    );
  }
  return Object.fromEntries(names.map((name) => [name, tidy(grip, name, settings[name])]));
}
