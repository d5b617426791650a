import { ADVICE, FEW_INLIERS, LEAST_DATA_SHARE } from './advice.ts';
import { MIN_MATCHES } from './trial.ts';
import { NEARLY_CRITICAL } from '../geometry/criticality.ts';
import { counted, fixed, SUBSCRIPTS } from '../format-number.ts';
import { geometrySentence } from './describe-geometry.ts';
import { methodsSentence } from './describe-methods.ts';
import type { Facts, Verdict } from './types.ts';

/** A heuristic: a given F with a smaller share of inliers does not belong to the matches beside it. */
const FITTING_SHARE = 0.2;

const fewVisible = (count: number): string =>
  `Only ${counted(count, 'point is', 'points are')} visible to both cameras`;

/** The verdict when there is no sound F, before any method is asked; otherwise null. */
function troubleWithF(facts: Facts): Verdict | null {
  const { synthetic, matchCount, inlierCount, fundamental, estimates, F } = facts;
  if (!F && !fundamental) {
    const text = synthetic
      ? `${fewVisible(matchCount)}, and F needs at least ${MIN_MATCHES}. Turn or move a camera back towards the points.`
      : `F needs at least ${MIN_MATCHES} matches, and there ${matchCount === 1 ? 'is' : 'are'} ${matchCount}. Add some with Edit matches, under the images.`;
    return { tone: 'bad', text, advice: ADVICE['too-few-inliers'] };
  }
  if (!fundamental && inlierCount < FITTING_SHARE * matchCount) {
    const text = `Only ${inlierCount} of ${counted(matchCount, 'match', 'matches')} agree with this F. It is transposed, in other coordinates or from another pair, so no focal length taken from it means anything.`;
    return { tone: 'bad', text, advice: null };
  }
  if (!fundamental || fundamental.status === 'ok') return null;
  const { status, message } = fundamental;
  const advice = ADVICE[status];
  if (status === 'planar') return { tone: 'warning', text: `${message} ${methodsSentence(facts)}`, advice };
  const focals = estimates.find(({ method }) => method === 'refined')?.cameras?.map(({ f }) => fixed(f, 0));
  const rescue = focals ? ` Refined does not depend on F, and gives ${focals.join(' and ')} px.` : '';
  return { tone: 'bad', text: message + rescue, advice };
}

function scarcity({ synthetic, matchCount, inlierCount, settings }: Facts): string | null {
  if (synthetic) return matchCount < settings.pointCount ? `${fewVisible(matchCount)}.` : null;
  if (matchCount === 0 || inlierCount >= FEW_INLIERS) return null;
  return `Only ${counted(inlierCount, 'match agrees', 'matches agree')} with F, too few to trust it.`;
}

function priorDominates({ estimates, settings, synthetic }: Facts): string | null {
  const shares = estimates.find(({ dataShare }) => dataShare)?.dataShare;
  const weak = SUBSCRIPTS.filter((_, index) => shares && shares[index] < LEAST_DATA_SHARE);
  if (synthetic || weak.length === 0) return null;
  const names = settings.sharedCamera ? 'f' : weak.map((digit) => `f${digit}`).join(' and ');
  return `The estimate of ${names} is little more than the prior.`;
}

function verdictOnMethods(facts: Facts): Verdict {
  const { criticality, estimates } = facts;
  const critical = criticality !== null && criticality.measure < NEARLY_CRITICAL;
  const [scarce, onlyPrior] = [scarcity(facts), priorDominates(facts)];
  const troubled = critical || scarce !== null || onlyPrior !== null;
  // A sound pose is not worth praising when something else spoils the answer.
  const geometry = criticality && (critical || !troubled) && geometrySentence(criticality, facts);
  return {
    tone: troubled || estimates.some(({ status }) => status !== 'ok') ? 'warning' : 'good',
    text: [scarce, geometry, methodsSentence(facts), onlyPrior].filter(Boolean).join(' '),
    advice: troubled ? ADVICE[critical && !scarce ? criticality.nearest : 'too-few-inliers'] : null,
  };
}

/** What is happening and why, in a sentence or two, and for real data what to shoot differently. */
export function verdictOf(facts: Facts): Verdict {
  const verdict = troubleWithF(facts) ?? verdictOnMethods(facts);
  return facts.synthetic ? { ...verdict, advice: null } : verdict;
}
