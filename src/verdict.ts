const LEVELS = ['usable', 'care', 'unreliable'] as const;
export type Level = (typeof LEVELS)[number];

export const LEVEL_LABELS: Record<Level, string> = {
  usable: 'Usable',
  care: 'Treat with care',
  unreliable: 'Unreliable',
};

/** Every cause, and the best level that an answer with it can have. A `usable` cause only informs. */
const CAUSE_LEVELS = {
  // The input
  'wrong-coordinates': 'unreliable',
  'mismatched-fundamental': 'unreliable',
  'prior-by-construction': 'unreliable',
  'lost-digits': 'care',
  'essential-matrix': 'unreliable',
  'resized-images': 'unreliable',
  'same-photo': 'unreliable',
  'few-inliers': 'care',
  'repeated-points': 'usable',
  'still-matches': 'usable',
  'unplaced-views': 'usable',
  'dropped-pairs': 'usable',
  // What was declared
  'several-lenses': 'unreliable',
  'non-square-pixels': 'unreliable',
  'off-centre': 'care',
  'impossible-prior': 'unreliable',
  'ignored-prior': 'usable',
  // No fundamental matrix
  collinear: 'unreliable',
  repeated: 'unreliable',
  'too-few-inliers': 'unreliable',
  'no-real-focal': 'unreliable',
  // The scene and the cameras
  lens: 'care',
  stabilisation: 'usable',
  planar: 'care',
  'pure-rotation': 'care',
  'coplanar-axes': 'care',
  'perpendicular-planes': 'care',
  'axis-along-baseline': 'care',
  'parallel-axes': 'care',
  turntable: 'care',
  'no-baseline': 'care',
  // The answer
  'no-answer': 'unreliable',
  'not-converged': 'care',
  'wide-interval': 'care',
  undetermined: 'unreliable',
  'leans-on-prior': 'care',
  'prior-sets-end': 'care',
  'prior-decides': 'unreliable',
  'far-from-prior': 'care',
  disagreement: 'care',
  contradicted: 'unreliable',
} as const satisfies Record<string, Level>;

export type CauseKind = keyof typeof CAUSE_LEVELS;
/** A change of the lenses that follows a cause's advice, which a page can offer as a button. */
export type Remedy = 'lens-each' | 'same-camera';
export type Cause = { kind: CauseKind; message: string; advice?: string; remedy?: Remedy };

/** How far to trust an answer. The most telling cause comes first. */
export type Verdict = { level: Level; causes: Cause[] };

const severity = ({ kind }: Cause): number => LEVELS.indexOf(CAUSE_LEVELS[kind]);

/** The level is that of the gravest cause. Causes keep their order, but those that only inform go last. */
export function verdictOf(found: readonly Cause[]): Verdict {
  // An F that has lost its small entries looks like that of parallel axes, whatever the cameras were.
  const lostDigits = found.some(({ kind }) => kind === 'lost-digits');
  const causes = found.filter(({ kind }) => !lostDigits || kind !== 'parallel-axes');
  return {
    level: LEVELS[Math.max(0, ...causes.map(severity))],
    causes: causes.toSorted((a, b) => Math.sign(severity(b)) - Math.sign(severity(a))),
  };
}

/** One line for the level, then one for each cause with its advice. */
export const verdictLines = ({ level, causes }: Verdict): string[] => [
  `Verdict: ${LEVEL_LABELS[level].toLowerCase()}.`,
  ...causes.map(({ message, advice }) => (advice ? `${message} ${advice}` : message)),
];
