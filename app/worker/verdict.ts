import { METHODS, type Method } from '../../src/calibration/methods.ts';
import { focalError } from '../../src/experiments/metrics.ts';
import { MIN_MATCHES, type Estimate } from '../../src/experiments/trial.ts';
import type { FundamentalStatus } from '../../src/fundamental/types.ts';
import { NEARLY_CRITICAL, type CriticalCase, type Criticality } from '../../src/geometry/criticality.ts';
import { counted, fixed, percent, scientific, significant, SUBSCRIPTS } from '../ui/format.ts';
import type { Analysis, Verdict } from './types.ts';

type Facts = Omit<Analysis, 'verdict'>;

/** Below this measure a configuration is critical to within the rounding of the controls. */
const CRITICAL = 1e-4;
/** A heuristic: with fewer inliers, one bad match can move the answer far. */
const FEW_INLIERS = 20;

/** A relative distance from the prior within which an estimate is said to lean on it. */
const NEAR_PRIOR = 0.25;

const MORE_OVERLAP = 'Shoot a textured scene, with at least half of it in both photos.';

const ADVICE: Record<CriticalCase | Exclude<FundamentalStatus, 'ok'>, string> = {
  'coplanar-axes': 'Do not aim both shots at one point: tilt one of them up or down by 10° or more.',
  'perpendicular-planes': 'Turn the second shot less far about the line between the two positions.',
  'axis-along-baseline': 'Step sideways rather than forwards, turn back to the subject, and tilt a little.',
  'parallel-axes': 'Turn the camera by 20° or more between the shots, and tilt one of them.',
  turntable: 'Take one shot from closer to the subject than the other, or tilt one past it.',
  'no-baseline': 'Walk a few steps sideways between the shots.',
  'pure-rotation': 'Walk a few steps sideways between the shots; turning on the spot is not enough.',
  planar: 'Include things at other depths, such as the corner of a building or a foreground.',
  collinear: 'Use matches from all over both images.',
  repeated: 'Use more distinct matches, from all over both images.',
  'too-few-inliers': MORE_OVERLAP,
  'no-real-focal': 'Turn the real-focal check off, and check the image sizes.',
};

function causeOf({ nearest, axisGap, axisAngles, planeAngle }: Criticality, exact: boolean, facts: Facts) {
  const nearly = exact ? '' : 'nearly ';
  switch (nearest) {
    case 'no-baseline':
      return 'The cameras stand at one point';
    case 'parallel-axes':
      return `The optical axes are ${nearly}parallel`;
    case 'turntable':
      return `The axes ${nearly}meet at equal distances from both cameras, as on a turntable`;
    case 'perpendicular-planes':
      return `The planes through the baseline and each axis are ${nearly}perpendicular (${fixed(planeAngle, 0)}°)`;
    case 'axis-along-baseline': {
      const [first, second] = axisAngles.map((angle) => `${fixed(angle, 0)}°`);
      return `The motion is ${exact ? '' : 'mostly '}forward (the axes are ${first} and ${second} from the baseline)`;
    }
    case 'coplanar-axes':
      if (facts.world?.axisGap === null) return 'The optical axes are parallel';
      if (exact) return 'The optical axes meet';
      return facts.synthetic
        ? `The optical axes pass only ${significant(axisGap, 2)} units apart`
        : `The optical axes lie within ${fixed(planeAngle)}° of one plane`;
  }
}

/** Which focal lengths a critical configuration loses: one, if only its own axis follows the baseline. */
function lostFocals({ nearest, axisAngles }: Criticality, sharedCamera: boolean): string {
  if (sharedCamera) return 'the focal length';
  const [first, second] = axisAngles;
  if (nearest !== 'axis-along-baseline' || Math.max(first, second) <= 1.5 * Math.min(first, second) + 1) {
    return 'the focal lengths';
  }
  return first < second ? 'f₁' : 'f₂';
}

function geometrySentence(geometry: Criticality, facts: Facts): string {
  const { sharedCamera } = facts.settings;
  if (geometry.measure < NEARLY_CRITICAL) {
    const exact = geometry.measure < CRITICAL;
    const effect = exact ? 'cannot fix' : 'says little about';
    return `${causeOf(geometry, exact, facts)}, so F ${effect} ${lostFocals(geometry, sharedCamera)}.`;
  }
  if (sharedCamera) return 'This pose is not critical for one shared camera, so F fixes its focal length.';
  return facts.synthetic
    ? `The optical axes pass ${fixed(geometry.axisGap, 0)} units apart, so F fixes both focal lengths.`
    : 'This pose is not critical, so F fixes both focal lengths.';
}

function outcome(estimate: Estimate, { settings: { sharedCamera }, synthetic }: Facts): string {
  const { status, cameras, focalErrors, focalSquared, trace, iterations } = estimate;
  if (status === 'imaginary') {
    const index = focalSquared?.findIndex((square) => square !== null && square <= 0) ?? -1;
    if (index < 0) return 'has no real answer';
    return `has no real answer (f${SUBSCRIPTS[index]}² = ${scientific(focalSquared?.[index])})`;
  }
  if (status === 'not-essential') {
    return `stops on a false root, where E is not essential (gap ${significant(trace?.at(-1)?.essentialGap, 2)})`;
  }
  if (status === 'no-real-root') return `finds no real root at iteration ${trace?.length ?? iterations + 1}`;
  if (!cameras) return focalSquared?.includes(null) ? 'divides 0 by 0' : 'has no answer';
  const focals = cameras.slice(0, sharedCamera ? 1 : 2).map(({ f }) => fixed(f, 0));
  const result =
    synthetic && focalErrors
      ? `is ${percent(Math.max(...focalErrors), 1)} off`
      : `gives ${focals.join(' and ')} px`;
  return status === 'not-converged'
    ? `has not settled after ${counted(iterations, 'iteration')} and ${result}`
    : result;
}

/** Why the method that uses priors did better or worse than the formula that does not. */
function reason(ours: Estimate | undefined, bougnoux: Estimate | undefined, facts: Facts): string {
  if (!ours?.cameras) return '';
  const { truth, priors, criticality } = facts;
  const nearPrior = ours.cameras.some(({ f }, index) => focalError(f, priors[index].f) < NEAR_PRIOR);
  if (criticality && criticality.measure < NEARLY_CRITICAL && nearPrior) return ', leaning on the priors';
  if (!truth || !ours.focalErrors || !bougnoux?.focalErrors) return '';
  const worse = ours.focalErrors[0] >= ours.focalErrors[1] ? 0 : 1;
  const trueFocal = truth.cameras[worse].f;
  const towardsPrior = (ours.cameras[worse].f - trueFocal) * (priors[worse].f - trueFocal) > 0;
  const lost = ours.focalErrors[worse] > Math.max(...bougnoux.focalErrors) + 0.02;
  return lost && towardsPrior ? ', held back by its prior' : '';
}

function methodsSentence(facts: Facts): string {
  const find = (name: Method) => facts.estimates.find(({ method }) => method === name);
  const [bougnoux, iterative] = [find('bougnoux'), find('iterative')];
  const guarded = iterative?.status === 'ok' ? undefined : find('guarded');
  const told = [bougnoux, iterative, guarded].filter((estimate) => estimate !== undefined);
  const clauses = (told.length > 0 ? told : facts.estimates.slice(0, 2)).map(
    (estimate) => `${METHODS[estimate.method].label} ${outcome(estimate, facts)}`,
  );
  if (clauses.length === 0) return 'Choose a method to see its answer.';
  return `${clauses.join('; ')}${reason(guarded ?? iterative, bougnoux, facts)}.`;
}

function priorDominates({ estimates, settings }: Facts): string | null {
  const shares = estimates.find(({ dataShare }) => dataShare)?.dataShare;
  const names = SUBSCRIPTS.filter((_, index) => shares && shares[index] < 0.5).map((digit) => `f${digit}`);
  if (names.length === 0) return null;
  return `The estimate of ${settings.sharedCamera ? 'f' : names.join(' and ')} is little more than the prior.`;
}

/** What is happening and why, in a sentence or two, and for real data what to shoot differently. */
export function verdictOf(facts: Facts): Verdict {
  const { synthetic, matchCount, inlierCount, fundamental, criticality, settings, F } = facts;
  const say = (tone: Verdict['tone'], text: string, advice: string | null): Verdict => ({
    tone,
    text,
    advice: synthetic ? null : advice,
  });
  const visible = `Only ${counted(matchCount, 'point is', 'points are')} visible to both cameras`;

  if (!F && !fundamental) {
    const cause = synthetic
      ? visible
      : `There ${matchCount === 1 ? 'is' : 'are'} only ${counted(matchCount, 'match', 'matches')}`;
    const remedy = synthetic ? ' Turn or move a camera back towards the points.' : '';
    return say('bad', `${cause}, and F needs at least ${MIN_MATCHES}.${remedy}`, MORE_OVERLAP);
  }
  if (fundamental && fundamental.status !== 'ok') {
    const usable = fundamental.status === 'planar';
    const text = usable ? `${fundamental.message} ${methodsSentence(facts)}` : fundamental.message;
    return say(usable ? 'warning' : 'bad', text, ADVICE[fundamental.status]);
  }

  const critical = criticality !== null && criticality.measure < NEARLY_CRITICAL;
  const doubt = synthetic
    ? matchCount < settings.pointCount && `${visible}.`
    : matchCount > 0 &&
      inlierCount < FEW_INLIERS &&
      `Only ${counted(inlierCount, 'match agrees', 'matches agree')} with F, too few to trust it.`;
  const onlyPrior = !synthetic && priorDominates(facts);
  const sentences = [
    doubt,
    criticality && (critical || !(doubt || onlyPrior)) && geometrySentence(criticality, facts),
    methodsSentence(facts),
    onlyPrior,
  ];
  const troubled = critical || doubt || onlyPrior;
  const advice = doubt ? MORE_OVERLAP : troubled && criticality ? ADVICE[criticality.nearest] : null;
  const failed = facts.estimates.some(({ status }) => status !== 'ok');
  return say(troubled || failed ? 'warning' : 'good', sentences.filter(Boolean).join(' '), advice);
}
