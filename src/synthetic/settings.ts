export type NumberSpec = {
  /** Its name in a link. Released keys and defaults never change: links leave defaults out. */
  key: string;
  label: string;
  unit: string;
  hint: string;
  default: number;
  /** The values accepted. */
  range: readonly [number, number];
  /** The part of the range that a slider covers, if not all of it. */
  slider?: readonly [number, number];
  /** A slider's step, or 'log' for a logarithmic scale. */
  step: number | 'log';
  integer?: boolean;
  /** A share that people read and type in per cent. */
  percent?: boolean;
  /** A length in the image, whose slider grows with it. */
  inImage?: boolean;
};

export type SwitchSpec = { key: string; label: string; hint: string; default: boolean };

const position = (key: string, label: string, value: number, hint: string): NumberSpec => ({
  key,
  label,
  unit: 'units',
  hint,
  default: value,
  range: [-5000, 5000],
  slider: [-2000, 2000],
  step: 10,
});

const angle = (key: string, label: string, value: number, hint: string): NumberSpec => ({
  key,
  label,
  unit: '°',
  hint,
  default: value,
  range: [-180, 180],
  slider: [-90, 90],
  step: 0.5,
});

const focal = (key: string, label: string, value: number, hint: string): NumberSpec => ({
  key,
  label,
  unit: 'px',
  hint,
  default: value,
  range: [10, 1e6],
  slider: [200, 1500],
  step: 5,
  inImage: true,
});

const offset = (key: string, label: string, direction: string): NumberSpec => ({
  key,
  label,
  unit: 'px',
  hint: `The assumed principal point, ${direction} the image centre.`,
  default: 0,
  range: [-1e5, 1e5],
  slider: [-100, 100],
  step: 1,
  inImage: true,
});

const side = (key: string, label: string, value: number): NumberSpec => ({
  key,
  label,
  unit: 'px',
  hint: 'Of every photo in the scene.',
  default: value,
  range: [16, 30_000],
  slider: [240, 8000],
  step: 8,
  integer: true,
});

const trust = (key: string, label: string, hint: string): NumberSpec => ({
  key,
  label,
  unit: '%',
  hint,
  default: 0,
  range: [0, 3],
  slider: [0.01, 1],
  step: 'log',
  percent: true,
});

const factor = (
  key: string,
  label: string,
  value: number,
  slider: readonly [number, number],
  hint: string,
): NumberSpec => ({ key, label, unit: '', hint, default: value, range: [1e-12, 1e6], slider, step: 'log' });

/** Drives the controls, validation, links and sweeps. The defaults are the paper's, at C(0°, 300). */
export const NUMBER_SETTINGS = {
  theta: { ...angle('theta', 'Tilt θ', 0, 'Turns camera 2 about the x axis.'), slider: [-20, 20], step: 0.1 },
  y: {
    ...position('y', 'Height y', 300, 'Moves camera 2 out of the plane of axis 1.'),
    slider: [-400, 400],
    step: 1,
  },
  f1: focal('f1', 'True f₁', 600, 'The focal length of camera 1.'),
  f2: focal('f2', 'True f₂', 400, 'The focal length of camera 2.'),
  width: side('width', 'Image width', 640),
  height: side('height', 'Image height', 480),
  x2: position('x2', 'Camera 2 x', 1200, 'Sideways.'),
  z2: position('z2', 'Camera 2 z', 600, 'Towards the points.'),
  pan2: angle('pan2', 'Camera 2 pan', 60, 'Turns it left.'),
  roll2: angle('roll2', 'Camera 2 roll', 0, 'Turns it about its own axis.'),
  x1: position('x1', 'Camera 1 x', 0, 'Sideways.'),
  y1: position('y1', 'Camera 1 y', 0, 'Along the y axis.'),
  z1: position('z1', 'Camera 1 z', 0, 'Towards the points.'),
  pan1: angle('pan1', 'Camera 1 pan', 0, 'Turns it left.'),
  tilt1: angle('tilt1', 'Camera 1 tilt', 0, 'Turns it about the x axis.'),
  roll1: angle('roll1', 'Camera 1 roll', 0, 'Turns it about its own axis.'),
  x3: position('x3', 'Camera 3 x', 900, 'Sideways.'),
  y3: position('y3', 'Camera 3 y', 0, 'Along the y axis.'),
  z3: position('z3', 'Camera 3 z', -300, 'Towards the points.'),
  pan3: angle('pan3', 'Camera 3 pan', 10, 'Turns it left.'),
  tilt3: angle('tilt3', 'Camera 3 tilt', 0, 'Turns it about the x axis.'),
  f3: focal('f3', 'True f₃', 500, 'The focal length of camera 3.'),
  noise: {
    key: 'noise',
    label: 'Pixel noise σₙ',
    unit: 'px',
    hint: 'Gaussian noise on every coordinate.',
    default: 1,
    range: [0, 20],
    slider: [0, 5],
    step: 0.05,
  },
  principalPointError: {
    key: 'pp',
    label: 'Principal-point error σₚ',
    unit: 'px',
    hint: 'How far each strays from the centre.',
    default: 10,
    range: [0, 10_000],
    slider: [0, 50],
    step: 0.5,
    inImage: true,
  },
  pointCount: {
    key: 'n',
    label: 'Points',
    unit: '',
    hint: 'Matches that both cameras see.',
    default: 100,
    range: [8, 5000],
    slider: [8, 1000],
    step: 1,
    integer: true,
  },
  outlierPercent: {
    key: 'outliers',
    label: 'Outliers',
    unit: '%',
    hint: 'Matches sent to a random pixel of image 2.',
    default: 0,
    range: [0, 90],
    slider: [0, 70],
    step: 1,
  },
  sceneDepth: {
    key: 'depth',
    label: 'Scene depth',
    unit: 'units',
    hint: 'Of the cloud: at zero it is one plane.',
    default: 600,
    range: [0, 2000],
    slider: [0, 1200],
    step: 10,
  },
  seed: {
    key: 'seed',
    label: 'Seed',
    unit: '',
    hint: 'Picks the points and the noise.',
    default: 1,
    range: [0, 2 ** 32 - 1],
    slider: [0, 200],
    step: 1,
    integer: true,
  },
  priorF1: focal('p1', 'Prior f₁', 700, 'Your guess for camera 1.'),
  priorF2: focal('p2', 'Prior f₂', 400, 'Your guess for camera 2.'),
  priorF3: focal('p3', 'Prior f₃', 600, 'Your guess for camera 3.'),
  priorDx1: offset('dx1', 'Prior c₁ x', 'right of'),
  priorDy1: offset('dy1', 'Prior c₁ y', 'below'),
  priorDx2: offset('dx2', 'Prior c₂ x', 'right of'),
  priorDy2: offset('dy2', 'Prior c₂ y', 'below'),
  focalWeight: factor('wf', 'Focal weight', 5e-4, [1e-6, 1], 'The cost of moving f from its prior.'),
  principalPointWeight: factor('wc', 'Principal-point weight', 1, [1e-3, 1e3], 'The cost of moving c.'),
  secondCameraWeight: factor(
    'w2',
    'Camera 2’s weights, times',
    1,
    [1e-3, 1e3],
    'Above 1, its prior counts as better than camera 1’s.',
  ),
  hartleyFocalWeight: {
    ...factor('wh', 'Hartley’s focal weight', 1e-6, [1e-10, 1e-4], 'Its own cost of moving f².'),
    range: [1e-16, 1e6],
  },
  logFocalSigma: trust(
    'sf',
    'f is good to about',
    'Of the prior f: a standard deviation. 0 leaves it unsaid.',
  ),
  logFocalSigma2: trust('sf2', 'f₂ is good to about', 'For camera 2. At 0 it is as for camera 1.'),
  principalPointSigma: {
    key: 'sc',
    label: 'The centre is good to about',
    unit: 'px',
    hint: 'Of the prior principal point, along each axis. 0 leaves it unsaid, and a synthetic scene then tells the truth.',
    default: 0,
    range: [0, 10_000],
    slider: [0, 50],
    step: 0.5,
    inImage: true,
  },
  tolerance: factor('eps', 'Tolerance ε', 1e-6, [1e-10, 0.1], 'Stop when the cost changes by less.'),
  maxIterations: {
    key: 'cap',
    label: 'Iteration cap',
    unit: '',
    hint: 'Stop here, converged or not.',
    default: 50,
    range: [1, 1000],
    slider: [1, 100],
    step: 1,
    integer: true,
  },
  threshold: {
    key: 'tau',
    label: 'RANSAC threshold τ',
    unit: 'px',
    hint: 'The largest Sampson error of an inlier.',
    default: 3,
    range: [0.01, 1000],
    slider: [0.5, 10],
    step: 0.1,
  },
  ransacIterations: {
    key: 'ransac',
    label: 'RANSAC iterations',
    unit: '',
    hint: 'Exactly this many; at 0, until it is sure.',
    default: 0,
    range: [0, 10_000],
    slider: [0, 2000],
    step: 1,
    integer: true,
  },
} as const satisfies Record<string, NumberSpec>;

export const SWITCH_SETTINGS = {
  sharedCamera: {
    key: 'same',
    label: 'Same camera',
    hint: 'One f and c for both views. Sets the authors’ weights for that case.',
    default: false,
  },
  knownCamera: {
    key: 'known',
    label: 'One camera known',
    hint: 'Camera 2 is calibrated, so only f₁ is sought.',
    default: false,
  },
  weightsFollowTrust: {
    key: 'derive',
    label: 'Weights derived',
    hint: 'From how good the priors are said to be.',
    default: false,
  },
  house: {
    key: 'house',
    label: 'House and garden',
    hint: 'In place of the paper’s cloud of points.',
    default: false,
  },
  freeCameras: {
    key: 'free',
    label: 'Free both cameras',
    hint: 'Leave the paper’s rig C(θ, y).',
    default: false,
  },
  thirdCamera: {
    key: 'third',
    label: 'Third camera',
    hint: 'Calibrates all three photos together.',
    default: false,
  },
  realFocalCheck: {
    key: 'rfc',
    label: 'Real-focal check',
    hint: 'RANSAC drops models with an imaginary focal length.',
    default: false,
  },
  thresholdFollowsNoise: {
    key: 'follow',
    label: 'Threshold follows noise',
    hint: 'Raises τ to 3σₙ when that is larger.',
    default: true,
  },
} as const satisfies Record<string, SwitchSpec>;

export type NumberSetting = keyof typeof NUMBER_SETTINGS;
export type SwitchSetting = keyof typeof SWITCH_SETTINGS;
export type Settings = Record<NumberSetting, number> & Record<SwitchSetting, boolean>;

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries({ ...NUMBER_SETTINGS, ...SWITCH_SETTINGS }).map(([name, spec]) => [name, spec.default]),
) as Settings;

/** The settings that count only while `freeCameras` is on. */
export const FREE_POSE_SETTINGS = [
  'x2',
  'z2',
  'pan2',
  'roll2',
  'x1',
  'y1',
  'z1',
  'pan1',
  'tilt1',
  'roll1',
] as const satisfies NumberSetting[];

/** The settings that count only while `thirdCamera` is on. No two-view method reads them. */
export const THIRD_CAMERA_SETTINGS = [
  'pan3',
  'tilt3',
  'x3',
  'y3',
  'z3',
  'f3',
  'priorF3',
] as const satisfies NumberSetting[];

/** The settings that say nothing about camera 2 when it is camera 1, or when it is known. */
const OF_SECOND_PRIOR: readonly string[] = [
  'priorF2',
  'priorDx2',
  'priorDy2',
  'logFocalSigma2',
  'secondCameraWeight',
];
export const WEIGHT_SETTINGS = ['focalWeight', 'principalPointWeight', 'secondCameraWeight'] as const;

export const isWeight = (name: string): boolean => WEIGHT_SETTINGS.some((weight) => weight === name);

/** False for a setting that these others overrule. */
export function settingApplies(
  name: string,
  { sharedCamera, knownCamera, weightsFollowTrust }: Settings,
): boolean {
  if (sharedCamera && ['f2', 'f3', 'priorF3', 'knownCamera'].includes(name)) return false;
  if ((sharedCamera || knownCamera) && OF_SECOND_PRIOR.includes(name)) return false;
  return !(weightsFollowTrust && isWeight(name));
}

/** Why a value is not accepted for a setting, or null if it is. */
export function settingFault(name: NumberSetting, value: number): string | null {
  return numberFault(NUMBER_SETTINGS[name], value);
}

export function numberFault(
  { range, integer }: Pick<NumberSpec, 'range' | 'integer'>,
  value: number,
): string | null {
  if (!Number.isFinite(value)) return 'must be a number';
  if (value < range[0] || value > range[1]) return `must be between ${range[0]} and ${range[1]}`;
  return integer && !Number.isInteger(value) ? 'must be a whole number' : null;
}

export const isSwitchSetting = (name: string): name is SwitchSetting => Object.hasOwn(SWITCH_SETTINGS, name);
