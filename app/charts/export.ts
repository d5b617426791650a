import { download } from '../ui/download.ts';
import { resolveColour } from '../ui/theme.ts';

const SVG = 'http://www.w3.org/2000/svg';
const FONT = 'Inter, Helvetica, Arial, sans-serif';
const MARGIN = 14;
const LINE_HEIGHT = 16;
/** A generous mean width of a character at 11 px, since the reader's font is not known. */
const CHARACTER_WIDTH = 6.2;
const PNG_SCALE = 3;

const PAINT = ['fill', 'fill-opacity', 'opacity', 'stop-color', 'paint-order', 'visibility'].concat(
  ['', '-width', '-dasharray', '-opacity', '-linecap', '-linejoin'].map((suffix) => `stroke${suffix}`),
);
const TYPE = ['font-size', 'font-weight', 'font-style', 'text-anchor', 'dominant-baseline'];

function element(name: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const node = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, String(value));
  node.textContent = text;
  return node;
}

/** A copy of an SVG's contents that needs no style sheet. */
function standalone(source: Element, x: number, y: number): SVGElement {
  const copy = source.cloneNode(true) as Element;
  const originals = source.querySelectorAll('*');
  copy.querySelectorAll('*').forEach((node, index) => {
    const style = getComputedStyle(originals[index]);
    for (const name of ['class', 'style', 'tabindex', 'role']) node.removeAttribute(name);
    for (const name of node instanceof SVGTextContentElement ? [...PAINT, ...TYPE] : PAINT) {
      node.setAttribute(name, style.getPropertyValue(name));
    }
  });
  const group = element('g', { transform: `translate(${x} ${y})` });
  group.append(...copy.childNodes);
  return group;
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length * CHARACTER_WIDTH <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The title, the plot, the legend and the caption, top to bottom. */
function compose(figure: Element, plot: SVGSVGElement, title: string, caption: string) {
  const { width: plotWidth, height: plotHeight } = plot.viewBox.baseVal;
  const [ink, muted] = [resolveColour('var(--ink)'), resolveColour('var(--muted)')];
  const parts: SVGElement[] = [];
  let y = MARGIN - 4;
  for (const line of wrap(title, plotWidth / 1.25)) {
    y += LINE_HEIGHT;
    parts.push(element('text', { x: MARGIN, y, fill: ink, 'font-size': 13, 'font-weight': 600 }, line));
  }
  parts.push(standalone(plot, MARGIN, y + 8));
  y += plotHeight + 8 + LINE_HEIGHT;

  let x = MARGIN;
  for (const item of figure.querySelectorAll('.legend li')) {
    const itemWidth = 30 + item.textContent.length * CHARACTER_WIDTH;
    if (x > MARGIN && x + itemWidth > MARGIN + plotWidth) [x, y] = [MARGIN, y + LINE_HEIGHT];
    parts.push(standalone(item.children[0], x + 7, y - 4));
    parts.push(element('text', { x: x + 19, y, fill: ink }, item.textContent));
    x += itemWidth;
  }
  for (const line of wrap(caption, plotWidth)) {
    y += LINE_HEIGHT;
    parts.push(element('text', { x: MARGIN, y: y + 4, fill: muted }, line));
  }

  const [width, height] = [Math.ceil(plotWidth + 2 * MARGIN), Math.ceil(y + 4 + MARGIN)];
  const viewBox = `0 0 ${width} ${height}`;
  const svg = element('svg', { width, height, viewBox, 'font-family': FONT, 'font-size': 11 });
  svg.append(
    element('title', {}, title),
    element('desc', {}, figure.querySelector('figcaption')?.textContent),
    element('rect', { width, height, fill: resolveColour('var(--surface)') }),
    ...parts,
  );
  // XML has no way to write most control characters, which a file name may hold.
  const text = new XMLSerializer().serializeToString(svg).replace(/\p{Cc}/gu, ' ');
  return { text, width, height };
}

async function rasterise({ text, width, height }: ReturnType<typeof compose>): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function exportFigure(figure: Element | null, format: 'svg' | 'png', caption: string) {
  const plot = figure?.querySelector<SVGSVGElement>('.figure-plot > svg');
  if (!figure || !plot) throw new Error('it is not on the screen.');
  const title = figure.querySelector('.figure-title')?.textContent ?? '';
  const slug =
    title
      .normalize('NFKD')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = `${['focal-lab', ...slug].join('-')}.${format}`;
  const drawing = compose(figure, plot, title, caption);
  if (format === 'svg') download(name, drawing.text, 'image/svg+xml');
  else download(name, await rasterise(drawing), 'image/png');
}
