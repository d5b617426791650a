export type MethodInfo = {
  label: string;
  summary: string;
  /** Which problems it solves: a focal length for each camera, one shared by both, or either. */
  unknowns: 'two' | 'shared' | 'either';
  /** True if F alone is not enough. */
  needsMatches: boolean;
};

/**
 * Every method, in the order that gives each its colour and marker. The table holds no code,
 * so that the page can list the methods without loading the solvers.
 */
export const METHODS = {
  iterative: {
    label: 'Iterative',
    summary: 'The paper’s method as published: the calibration nearest to the priors.',
    unknowns: 'either',
    needsMatches: false,
  },
  bougnoux: {
    label: 'Bougnoux',
    summary: 'A closed formula for each f², exact if the principal points are.',
    unknowns: 'either',
    needsMatches: false,
  },
  guarded: {
    label: 'Guarded',
    summary: 'The paper’s cost, minimised over valid essential matrices only.',
    unknowns: 'either',
    needsMatches: false,
  },
  refined: {
    label: 'Refined',
    summary: 'Pose and intrinsics fitted to the matches, with 95% intervals.',
    unknowns: 'either',
    needsMatches: true,
  },
  hartley: {
    label: 'Hartley',
    summary: 'Hartley and Silpa-Anan: F and the principal points refitted under weak priors.',
    unknowns: 'either',
    needsMatches: true,
  },
  fetzer: {
    label: 'Fetzer',
    summary: 'Least squares on the Kruppa equations, with fixed principal points.',
    unknowns: 'either',
    needsMatches: false,
  },
  sturm: {
    label: 'Sturm',
    summary: 'A closed formula for one shared focal length.',
    unknowns: 'shared',
    needsMatches: false,
  },
  'six-point': {
    label: 'Six-point',
    summary: 'The minimal solver for pose and one shared focal length, inside RANSAC.',
    unknowns: 'shared',
    needsMatches: true,
  },
} as const satisfies Record<string, MethodInfo>;

export type Method = keyof typeof METHODS;

export const METHOD_NAMES = Object.keys(METHODS) as Method[];

export const isMethod = (name: unknown): name is Method =>
  typeof name === 'string' && Object.hasOwn(METHODS, name);

export function methodApplies(method: Method, sharedCamera: boolean, hasMatches = true): boolean {
  const { unknowns, needsMatches }: MethodInfo = METHODS[method];
  return (hasMatches || !needsMatches) && unknowns !== (sharedCamera ? 'two' : 'shared');
}
