import { clamp } from '../../../src/math/statistics.ts';
import { createCanvas, softwareContext } from '../../ui/canvas.ts';
import { download } from '../../ui/download.ts';
import { useDensity } from '../../ui/Painted.tsx';
import { applyTheme, resolveColour, useTheme } from '../../ui/theme.ts';
import { FIGURE_SIZES, shownFigures, type FigureFormat, type FigureSize } from '../figures.ts';
import { afterFrames, paintSnapshot, serialise, toSvg } from './render.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';
import { svgElement } from './svg.ts';

/** The size of a plot's type, in the units that it draws in. */
const TYPE_UNITS = 11;
/** Some 400 dots to the inch on paper, and 2,640 across a slide. */
const PIXELS_A_UNIT = 4;
const LAYOUT_FRAMES = 6;

export const fileName = (title: string, extension: string): string =>
  `${[
    'focal-lab',
    ...(title
      .normalize('NFKD')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []),
  ].join('-')}.${extension}`;

/** Lays the element out afresh, as wide as makes its type the size asked for, while `save` takes its picture. */
export async function atSize<T>(
  element: HTMLElement,
  size: FigureSize,
  save: (snapshot: Snapshot) => Promise<T>,
): Promise<T> {
  const { width: inches, type, shape } = FIGURE_SIZES[size];
  const zoom = shownFigures.get(element)?.zoom ?? 1;
  const width = Math.round((zoom * TYPE_UNITS * 72 * inches) / type);
  const height = Math.round(width * clamp(element.clientHeight / element.clientWidth, shape[0], shape[1]));
  const [style, theme] = [element.style.cssText, useTheme.getState()];
  element.style.cssText += `;--export-width:${width}px;--export-height:${height}px;--export-zoom:${zoom}`;
  element.toggleAttribute('data-exporting', true);
  useDensity.setState(PIXELS_A_UNIT / zoom, true);
  // Paper is white.
  if (size !== 'slide') applyTheme('light');
  try {
    await afterFrames(LAYOUT_FRAMES);
    return await save(takeSnapshot(element, resolveColour('var(--surface)')));
  } finally {
    element.style.cssText = style;
    element.toggleAttribute('data-exporting', false);
    useDensity.setState(null, true);
    applyTheme(theme);
  }
}

export async function toPng(snapshot: Snapshot, width: number): Promise<Blob> {
  const height = Math.round((width * snapshot.height) / snapshot.width);
  const canvas = createCanvas({ width, height });
  await paintSnapshot(snapshot, softwareContext(canvas)!);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('the browser has no memory left for it.');
  return png;
}

export async function exportFigure(
  element: HTMLElement | null,
  format: FigureFormat,
  size: FigureSize,
): Promise<void> {
  const figure = element && shownFigures.get(element);
  if (!figure) throw new Error('it is not on the screen.');
  const { title, zoom } = figure;
  const caption = figure.caption();
  if (format === 'txt') return download(fileName(`${title} caption`, format), `${caption}\n`);
  const file = await atSize(element, size, async (snapshot) => {
    if (format === 'png') return toPng(snapshot, Math.round((PIXELS_A_UNIT * snapshot.width) / zoom));
    const width = 72 * FIGURE_SIZES[size].width;
    const points = { width, height: (width * snapshot.height) / snapshot.width };
    const svg = await toSvg(snapshot);
    if (format === 'pdf') return (await import('./pdf.ts')).toPdf(svg, points, title);
    for (const [name, value] of Object.entries(points)) svg.setAttribute(name, `${value.toFixed(1)}pt`);
    svg.prepend(svgElement('title', {}, title), svgElement('desc', {}, caption));
    return new Blob([serialise(svg)], { type: 'image/svg+xml' });
  });
  download(fileName(title, format), file);
}
