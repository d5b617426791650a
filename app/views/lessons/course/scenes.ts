import { cameraSharing } from '../../../../src/synthetic/priors.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../../src/synthetic/settings.ts';
import { writeScene, type SceneParts } from '../../../state/scene-link.ts';

/** A step's link. Its settings start from the paper's, in the garden, which fills less of each picture and so takes less noise. */
export const scene = ({ settings, ...parts }: SceneParts): string =>
  writeScene({ ...parts, settings: { ...DEFAULT_SETTINGS, house: true, noise: 0.5, ...settings } });

/** Perfect matches, and principal points at the image centres. */
export const EXACT = { noise: 0, principalPointError: 0 } satisfies Partial<Settings>;

/** Half a pixel of noise, and principal points at the image centres. Claims rest on many draws, not on this seed's. */
export const NOISY = { noise: 0.5, principalPointError: 0, seed: 4 } satisfies Partial<Settings>;

/** Two level views through equal lenses, though the solvers are not told so. */
export const TWINS = { ...NOISY, freeCameras: true, y: 0, f2: 600, priorF2: 700 } satisfies Partial<Settings>;

/** The same, with the solvers told. */
export const ONE_CAMERA = { ...TWINS, ...cameraSharing(true) } satisfies Partial<Settings>;
