import { useEffect, useRef } from 'react';

/** A ref for a heading. Each new page starts at the top, and a screen reader starts at that heading. */
export function useArrival(page: string) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    // A lesson embedded in a course page must not take the focus from it.
    if (page && document.hasFocus()) heading.current?.focus({ preventScroll: true });
  }, [page]);
  return heading;
}
