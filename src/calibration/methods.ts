export type MethodInfo = {
  label: string;
  summary: string;
  /** Which problems it solves: a focal length for each camera, one shared by both, or either. */
  unknowns: 'two' | 'shared' | 'either';
  /** True if F alone is not enough. */
  needsMatches: boolean;
  /** It can record its iterates. */
  hasTrace?: true;
  hasIntervals?: true;
  /** It takes the noise from the matches, so the RANSAC threshold of the lab is not imposed on it. */
  usesOwnThreshold?: true;
};

/**
 * Every method, in the order in which the page lists them. The table holds no code,
 * so that the page can list the methods without loading the solvers.
 */
export const METHODS = {
  iterative: {
    label: 'Iterative',
    summary: 'The paper’s method as published: the calibration nearest to the priors.',
    unknowns: 'either',
    needsMatches: false,
    hasTrace: true,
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
    hasTrace: true,
  },
  refined: {
    label: 'Refined',
    summary: 'Pose and intrinsics fitted to the matches, with 95% intervals.',
    unknowns: 'either',
    needsMatches: true,
    hasIntervals: true,
    usesOwnThreshold: true,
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

export const methodInfo = (method: Method): MethodInfo => METHODS[method];

export type TracedMethod = {
  [M in Method]: (typeof METHODS)[M] extends { hasTrace: true } ? M : never;
}[Method];

export const TRACED_METHODS = METHOD_NAMES.filter(
  (name): name is TracedMethod => !!methodInfo(name).hasTrace,
);

/** Best first: the method that uses the most of the data, then the one whose answer is always valid. */
const PREFERENCE = [...new Set<Method>(['refined', 'guarded', ...METHOD_NAMES])];

export const defaultMethod = (hasMatches: boolean): Method =>
  PREFERENCE.filter((method) => methodApplies(method, false, hasMatches))[0];

/** The answer that the lab stands behind: that of the best method that has one, or else the best failure. */
export function bestOf<T extends { method: Method; cameras: unknown }>(
  estimates: readonly T[],
): T | undefined {
  const ranked = PREFERENCE.flatMap((name) => estimates.filter(({ method }) => method === name));
  return ranked.find(({ cameras }) => cameras) ?? ranked.at(0);
}

export const isMethod = (name: unknown): name is Method =>
  typeof name === 'string' && Object.hasOwn(METHODS, name);

export function methodApplies(method: Method, sharedCamera: boolean, hasMatches = true): boolean {
  const { unknowns, needsMatches } = methodInfo(method);
  return (hasMatches || !needsMatches) && unknowns !== (sharedCamera ? 'two' : 'shared');
}
