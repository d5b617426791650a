import { isMethod, type Method } from '../calibration/methods.ts';

/** One of our methods; or one's own, by its place among those and its name. */
export type Contender = Method | `own:${number}:${string}`;

/** Its name in a CSV. One's own method is told from ours of the same name. */
export function contenderName(contender: Contender): string {
  if (isMethod(contender)) return contender;
  const name = contender.replace(/^own:\d+:/, '');
  return isMethod(name.toLowerCase()) || /^(?:prior|truth)$/i.test(name) ? `${name} (yours)` : name;
}
