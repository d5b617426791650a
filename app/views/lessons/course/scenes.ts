import { cameraSharing } from '../../../../src/synthetic/priors.ts';
import type { Settings } from '../../../../src/synthetic/settings.ts';

/** Perfect matches, and principal points at the image centres. */
export const EXACT = { noise: 0, principalPointError: 0 } satisfies Partial<Settings>;

/** Half a pixel of noise, and principal points at the image centres. Claims rest on many draws, not on this seed's. */
export const NOISY = { noise: 0.5, principalPointError: 0, seed: 4 } satisfies Partial<Settings>;

/** Two level views through equal lenses, though the solvers are not told so. */
export const TWINS = { ...NOISY, freeCameras: true, y: 0, f2: 600, priorF2: 700 } satisfies Partial<Settings>;

/** The same, with the solvers told. */
export const ONE_CAMERA = { ...TWINS, ...cameraSharing(true) } satisfies Partial<Settings>;
