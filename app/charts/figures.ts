import { messageOf } from '../../src/errors.ts';
import { notify } from '../ui/notices.ts';

/** Every figure on the screen, so that the Export dialog can offer them all. */
export const shownFigures = new Map<Element, { title: string; caption: () => string }>();

export async function saveFigure(figure: Element | null, format: 'svg' | 'png'): Promise<void> {
  try {
    const { exportFigure } = await import('./export.ts');
    await exportFigure(figure, format, (figure && shownFigures.get(figure)?.caption()) ?? '');
  } catch (error) {
    notify(`The figure could not be saved: ${messageOf(error)}`, 'error');
  }
}
