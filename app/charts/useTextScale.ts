import { useLinkParams } from '../state/page.ts';

/** How much larger everything is drawn in presentation mode. */
export const PRESENTATION_SCALE = 1.3;

export function useTextScale(): number {
  return useLinkParams('show').present === '1' ? PRESENTATION_SCALE : 1;
}
