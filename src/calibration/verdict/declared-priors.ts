import { fixed, fromTo, significant } from '../../format-number.ts';
import { defaultPrior, isPossibleFocal } from '../../geometry/camera.ts';
import { boundsOf, GUESS, statedSpread } from '../../model/lens-prior.ts';
import type { ImageSize } from '../../types.ts';
import type { Cause } from '../../verdict.ts';
import { firstFew, isKnown, type Measured } from './precision.ts';

/** The prior on one lens's f. `name` is such as "f₁". */
export type DeclaredPrior = { name: string; f: number; width?: number; image: ImageSize };

/** What a solver made of each lens; null where it has no answer. */
export type Fitted<T> = {
  result: T;
  lenses: ((Omit<Measured, 'name'> & { f: number }) | null)[];
  isStrained?: boolean;
};

/** In widths of the prior: an answer that is pulled this far is worth a second look without that prior. */
const SUSPICIOUS_PULL = 1.5;
/** In log f: without a width, a prior this near to the usual guess is no more than that guess. */
const AS_GOOD_AS_GUESSED = 0.2;
/** mm. */
const LENS_LENGTHS = [1.5, 1200];

/** Why no lens has this f; null if one may. */
export function impossibility({ f, image }: DeclaredPrior): Pick<Cause, 'message' | 'advice'> | null {
  if (!(image.width > 0 && image.height > 0) || isPossibleFocal(f, image)) return null;
  const looksLikeMillimetres = f >= LENS_LENGTHS[0] && f <= Math.min(LENS_LENGTHS[1], image.width);
  const why = looksLikeMillimetres ? 'looks like millimetres, not pixels' : 'fits no lens at this image size';
  return {
    message: `The prior of ${significant(f, 4)} ${why}`,
    advice: 'In pixels, f is the 35 mm equivalent × the image’s diagonal / 43.27.',
  };
}

/**
 * Solves with the priors as declared, unless one is impossible or the matches contradict it. `solve` is to take the
 * usual guess for each lens that it is given. The causes say what was ignored.
 */
export function solveWithTestedPriors<T>(
  priors: readonly DeclaredPrior[],
  solve: (ignored: number[]) => Fitted<T>,
): { result: T; ignored: number[]; causes: Cause[] } {
  const all = [...priors.keys()];
  const impossible = all.filter((lens) => impossibility(priors[lens]));
  const causes = impossible.slice(0, 1).map((lens): Cause => {
    const { message, advice } = impossibility(priors[lens])!;
    return { kind: 'ignored-prior', message: `${message}, and was ignored.`, advice };
  });
  const spreads = priors.map(({ width }) => (width ? statedSpread(width) : GUESS));
  const declared = all.filter((lens) => {
    const { f, width, image } = priors[lens];
    const saysMore = width
      ? !isKnown(width)
      : Math.abs(Math.log(f / defaultPrior(image).f)) > AS_GOOD_AS_GUESSED;
    return saysMore && !impossible.includes(lens);
  });

  const first = solve(impossible);
  const isPulled = (lens: number): boolean =>
    Math.abs(Math.log((first.lenses[lens]?.f ?? priors[lens].f) / priors[lens].f)) >
    SUSPICIOUS_PULL * spreads[lens].sigma;
  const asDeclared = { result: first.result, ignored: impossible, causes };
  if (declared.length === 0 || !(first.isStrained || declared.some(isPulled))) return asDeclared;

  // One wrong prior pulls on the others, so all are set aside to see which the matches alone contradict.
  const free = solve([...impossible, ...declared]);
  const contradicted = declared.filter((lens) => {
    const { interval, openEnds } = free.lenses[lens] ?? {};
    const [low, high] = boundsOf(spreads[lens]).map((end) => priors[lens].f * Math.exp(end));
    return interval && ((interval[0] > high && !openEnds?.[0]) || (interval[1] < low && !openEnds?.[1]));
  });
  if (contradicted.length === 0) return asDeclared;
  const ignored = [...impossible, ...contradicted];
  const clashes = contradicted.map((lens) => {
    const { name, f } = priors[lens];
    return `${name} at ${fromTo(free.lenses[lens]!.interval)} px, against a prior of ${fixed(f, 0)} px`;
  });
  causes.push({
    kind: 'ignored-prior',
    message: `The matches put ${firstFew(clashes)}, so ${clashes.length > 1 ? 'those priors were' : 'that prior was'} ignored.`,
    advice: 'A prior from EXIF goes wrong when a photo is resized or cropped.',
  });
  return {
    result: contradicted.length === declared.length ? free.result : solve(ignored).result,
    ignored,
    causes,
  };
}
