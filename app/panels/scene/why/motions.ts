import type { Lenses } from '../../../../src/inspect/worlds.ts';
import { cameraSharing } from '../../../../src/synthetic/priors.ts';
import type { Settings } from '../../../../src/synthetic/settings.ts';
import { EITHER_SIDE } from '../../../state/presets.ts';
import { OPENING_SETUP, type Orbit } from '../../../state/setup.ts';

export type Motion = {
  name: string;
  /** SVG paths in a box of 48 × 28: the cameras and their axes, and what makes them critical. */
  sketch: [plain: string, critical: string];
  rig: Partial<Settings>;
  orbit?: Orbit;
  /** The lenses whose focal length it hides. */
  fatal: Lenses[];
  why: string;
  wayOut: { label: string; rig: Partial<Settings> };
};

export const LENSES: Record<Lenses, string> = { two: 'Two lenses', one: 'One lens', known: 'One known lens' };

const ALL: Lenses[] = ['two', 'one', 'known'];

export const MOTIONS: Motion[] = [
  {
    name: 'Axes meeting',
    sketch: ['M14 22L27 5M44 25L19 5', 'M23 6a3 3 0 10.1 0'],
    rig: { z1: -400, f1: 450, f2: 450 },
    fatal: ['two'],
    why: 'Both cameras aim at one point. The photos give one equation, which is enough only for one unknown lens.',
    wayOut: { label: 'Raise camera 2', rig: { y: 400 } },
  },
  {
    name: 'Perpendicular planes',
    sketch: ['M10 23h24M10 23l12-7h22l-10 7M10 23V4h24v19', 'M34 16l5-3v7'],
    rig: { ...EITHER_SIDE, theta: 45, tilt1: -45, f1: 250, f2: 250 },
    orbit: { azimuth: -68, elevation: 14, zoom: 1 },
    fatal: ['two'],
    why: 'The pages that hold the two axes stand at right angles. The axes pass far apart, and still one equation is lost.',
    wayOut: { label: 'Level camera 1', rig: { tilt1: 0 } },
  },
  {
    name: 'Parallel axes',
    sketch: ['M15 24h18', 'M15 24V4M33 24V4'],
    rig: { x2: 600, z2: 0, pan2: 0 },
    fatal: ['two', 'one'],
    why: 'The camera steps sideways without turning. Longer lenses on a deeper scene give the same photos.',
    wayOut: { label: 'Turn and tilt camera 2', rig: { pan2: 25, theta: 10 } },
  },
  {
    name: 'Forward motion',
    sketch: ['M20 25h8M20 16h8', 'M24 25V3M21 7l3-4 3 4'],
    rig: { x2: 0, z2: 600, pan2: 0 },
    fatal: ALL,
    why: 'The camera moves along its own axis. Every point slides straight out from the middle, whatever the lens.',
    wayOut: { label: 'Step aside and turn', rig: { x2: 900, pan2: 40, theta: 10 } },
  },
  {
    name: 'Turntable',
    sketch: ['M12 21l12-8 12 8', 'M24 3a18 10 0 10.1 0'],
    rig: { x2: 1299.0381, z2: 750, pan2: 60 },
    fatal: ['two', 'one'],
    why: 'The axes meet equally far from both cameras. The one equation then only says that the two lenses are alike.',
    wayOut: { label: 'Tilt camera 2', rig: { theta: 12 } },
  },
  {
    name: 'A flat scene',
    sketch: ['M14 25l6-17M36 25l-9-12', 'M6 5h36'],
    rig: { house: false, sceneDepth: 0, y: 300, x2: 900, z2: 200, pan2: 35 },
    fatal: ALL,
    why: 'Every point lies on one plane. One warp takes photo 1 to photo 2, and many rigs give that warp.',
    wayOut: { label: 'Add depth', rig: { sceneDepth: 600 } },
  },
  {
    name: 'Pure rotation',
    sketch: ['M24 25L14 5M24 25L34 5', 'M18 13q6-4 12 0'],
    rig: { x2: 0, z2: 0, pan2: 15 },
    fatal: ALL,
    why: 'The camera only turns, so nothing shows depth: a flat painting gives the same photos. A panorama tool finds f only by assuming that the camera stayed put.',
    wayOut: { label: 'Step aside and up', rig: { x2: 700, y: 300 } },
  },
];

/** A cell's scene: a motion, or its way out, seen through these lenses. */
export function motionSettings({ rig, wayOut }: Motion, lenses: Lenses, escaped = false): Settings {
  const settings = {
    ...OPENING_SETUP.settings,
    freeCameras: true,
    y: 0,
    f2: 600,
    ...rig,
    ...(escaped && wayOut.rig),
  };
  const priors = { priorF1: 1.2 * settings.f1, priorF2: 1.2 * settings.f2 };
  return { ...settings, ...priors, ...cameraSharing(lenses === 'one'), knownCamera: lenses === 'known' };
}

/** The cell whose scene these settings are, if any. */
export function findCell(settings: Settings) {
  const cells = MOTIONS.flatMap((motion) =>
    ALL.flatMap((lenses) => [false, true].map((escaped) => ({ motion, lenses, escaped }))),
  );
  return cells.find(({ motion, lenses, escaped }) =>
    Object.entries(motionSettings(motion, lenses, escaped)).every(
      ([name, value]) => settings[name as keyof Settings] === value,
    ),
  );
}
