import { createContext, use, useLayoutEffect, type ComponentType } from 'react';
import type { Link, Screen } from '../../state/link.ts';
import { usePage } from '../../state/page.ts';
import { Boundary } from '../../ui/Boundary.tsx';

export const Views = createContext<Partial<Record<Screen, ComponentType>>>({});

/** Whether a link is of a view that has no figure of the lab, such as an experiment. */
export const isGuest = ({ view }: Link): boolean => !['explore', 'lessons', 'slides'].includes(view);

/** Another view in the place of a slide's figure. It reads its own part of the link, as it always does. */
export function Guest({ link }: { link: Link }) {
  const Content = use(Views)[link.view];
  useLayoutEffect(() => {
    usePage.setState(({ params: { show, slides } }) => ({ params: { ...link.params, show, slides } }));
  }, [link]);
  return (
    <div className="guest-view">
      <Boundary name="The slide’s view">{Content && <Content />}</Boundary>
    </div>
  );
}
