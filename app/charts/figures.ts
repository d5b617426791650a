import { createContext, use, useEffect, type RefObject } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../src/errors.ts';
import { notify } from '../ui/notices.ts';
import { useTextScale } from './useTextScale.ts';

/** Gives the settings behind the figures inside it, for their captions. */
export const CaptionContext = createContext<() => string>(() => '');

export type ShownFigure = { title: string; caption: () => string; zoom: number };

/** Every figure on the screen, so that the Export dialog can offer them all. */
export const shownFigures = new Map<HTMLElement, ShownFigure>();

/** Offers an element for export. It must lay itself out again when it is given another size. */
export function useExportable(
  ref: RefObject<HTMLElement | null>,
  title: string,
  description: string,
  within?: string,
): void {
  const [settings, zoom] = [use(CaptionContext), useTextScale()];
  useEffect(() => {
    const element = (within && ref.current?.closest<HTMLElement>(within)) || ref.current;
    if (!element) return;
    const caption = () => [`${title}.`, description, settings()].filter(Boolean).join(' ');
    shownFigures.set(element, { title, caption, zoom });
    return () => void shownFigures.delete(element);
  }, [ref, within, title, description, settings, zoom]);
}

/** In inches, as in a 16:9 slide and a CVPR page; the type in points; the least and most height over width. */
export const FIGURE_SIZES = {
  slide: { label: 'Slide, with 16 pt type', width: 13.333, type: 16, shape: [9 / 16, 9 / 16] },
  column: { label: 'One column, 3¼ in, with 8 pt type', width: 3.25, type: 8, shape: [0.7, 1.3] },
  page: { label: 'Two columns, 6⅞ in, with 8 pt type', width: 6.875, type: 8, shape: [0.36, 0.6] },
} as const;
export type FigureSize = keyof typeof FIGURE_SIZES;

export const useFigureSize = create<FigureSize>(() => 'slide');

export type FigureFormat = 'svg' | 'png' | 'pdf' | 'txt';

let saving = Promise.resolve();

/** One at a time, since a figure is laid out afresh for it. */
export function saveFigure(element: HTMLElement | null, format: FigureFormat): void {
  const size = useFigureSize.getState();
  saving = saving
    .then(async () => (await import('./export/save.ts')).exportFigure(element, format, size))
    .catch((error: unknown) => notify(`The figure could not be saved: ${messageOf(error)}`, 'error'));
}
