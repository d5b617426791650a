import { realRoots } from '../../math/real-roots.ts';
import { fromFocalSquared } from './closed-form.ts';
import { effectivePriors } from '../kruppa/cost.ts';
import { focalEquations, sharedQuadratic, VANISHING, type Bilinear } from './focal-equations.ts';
import type { Solution, SolverProblem } from '../types.ts';

/** The positive root nearest to the prior, or else a value that is not positive. Null if κ₃ says nothing. */
function quadraticRoot(kappa3: Bilinear): number | null {
  const roots = realRoots(sharedQuadratic(kappa3));
  const positive = roots.filter((g) => g > 0).sort((a, b) => Math.abs(Math.log(a)) - Math.abs(Math.log(b)));
  return positive[0] ?? roots[0] ?? null;
}

/** Sturm (CVPR 2001): one focal length for both views, at the prior principal points. */
export function sturm(problem: SolverProblem): Solution {
  const priors = effectivePriors({ ...problem, sharedCamera: true });
  const equations = focalEquations(problem.F, priors);
  const unit = priors[0].f ** 2;
  // κ₁ and κ₂ are quadratics in f² with a root at f² = 1, so the product of the roots gives the other.
  const linear = equations.slice(0, -1).find(({ product }) => Math.abs(product) > VANISHING);
  const g = linear
    ? (linear.constant / linear.product) * unit
    : quadraticRoot(equations[equations.length - 1]);
  const squared = g && g * unit;
  return fromFocalSquared([squared, squared], priors, true);
}
