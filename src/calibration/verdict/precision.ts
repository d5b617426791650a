import { fromTo, listed } from '../../format-number.ts';
import type { Pair } from '../../types.ts';
import type { Cause } from '../../verdict.ts';

/** The ratio of an interval's ends up to which an answer is usable, and from which it is unreliable. */
export const INTERVAL_RATIO = { usable: 1.6, unreliable: 3 };
/** With less than this share from the matches, an estimate mostly repeats its prior. */
const MIN_DATA_SHARE = 0.5;

/** One unknown focal length. `name` is such as "f₁". */
export type Measured = { name: string; interval: Pair<number>; dataShare?: number; openEnds?: Pair<boolean> };

/** A prior with this width or less is a calibration: the lens is not one of the unknowns. */
export const isKnown = (width = Infinity): boolean => width <= 0.02;

const ratioOf = ({ interval: [low, high] }: Measured): number => high / low;

/** The first three, for a sentence. */
export function firstFew(texts: readonly string[]): string {
  const some = texts.length > 3 ? [...texts.slice(0, 3), `${texts.length - 3} more`] : texts;
  return listed(some);
}

/** Why these focal lengths are not known well enough to use; nothing if they are. */
export function precisionCauses(focals: readonly Measured[], usableRatio = INTERVAL_RATIO.usable): Cause[] {
  const fromPrior = focals.filter(({ dataShare = 1 }) => dataShare < MIN_DATA_SHARE);
  const wide = focals.filter((focal) => ratioOf(focal) > usableRatio && !fromPrior.includes(focal));
  const isHopeless = (some: readonly Measured[]): boolean =>
    some.some((focal) => ratioOf(focal) > INTERVAL_RATIO.unreliable);
  const causes: Cause[] = [];
  if (fromPrior.length > 0) {
    const names = firstFew(fromPrior.map(({ name }) => name));
    const message = `The estimate of ${names} comes mostly from the prior, and is only as good as that.`;
    causes.push({ kind: isHopeless(fromPrior) ? 'prior-decides' : 'leans-on-prior', message });
  }
  if (wide.length > 0) {
    const spans = wide.map(({ name, interval }) => `${name} anywhere from ${fromTo(interval)} px`);
    causes.push({
      kind: isHopeless(wide) ? 'undetermined' : 'wide-interval',
      message: `${wide.some(({ openEnds }) => openEnds?.includes(true)) ? 'The data and the prior' : 'The data'} leave ${firstFew(spans)}.`,
    });
  }
  const open = focals.filter((focal) => focal.openEnds?.includes(true) && !fromPrior.includes(focal));
  if (open.length > 0) {
    const [short, long] = [0, 1].map((end) => open.some(({ openEnds }) => openEnds?.[end]));
    const [ends, lens] =
      short && long
        ? ['both ends', 'shorter or longer']
        : long
          ? ['the upper end', 'longer']
          : ['the lower end', 'shorter'];
    const message = `Only the prior sets ${ends} for ${firstFew(open.map(({ name }) => name))}: the matches would also fit a much ${lens} lens.`;
    causes.push({ kind: 'prior-sets-end', message });
  }
  return causes;
}
