import { useMediaQuery } from '../../ui/useMediaQuery.ts';

/** Plots have larger type here than in the full lab where there is room, in step with first-screen.css. */
export function useRoomyScale(): number {
  const roomy = useMediaQuery('(width >= 62rem)');
  const large = useMediaQuery('(width >= 100rem) and (height >= 54rem)');
  return large ? 1.36 : roomy ? 1.09 : 1;
}
