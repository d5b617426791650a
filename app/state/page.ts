import { create } from 'zustand';
import type { LinkParams, Namespace, Screen } from './link.ts';

type Page = { view: Screen; full: boolean; params: Partial<Record<Namespace, LinkParams>> };

export const usePage = create<Page>(() => ({ view: 'explore', full: false, params: {} }));

export const showView = (view: Screen): void => usePage.setState({ view });

export const showFullLab = (full: boolean): void => usePage.setState({ full });

const NONE: LinkParams = {};

export const linkParams = (namespace: Namespace): LinkParams => usePage.getState().params[namespace] ?? NONE;

/** A view's own part of the link. The values come from outside: validate them, and `notify` of any ignored. */
export function useLinkParams(namespace: Namespace): LinkParams {
  return usePage((page) => page.params[namespace] ?? NONE);
}

/** Replaces a view's part of the link. */
export function setLinkParams(namespace: Namespace, values: LinkParams): void {
  usePage.setState(({ params }) => ({ params: { ...params, [namespace]: values } }));
}
