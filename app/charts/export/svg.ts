import { createCanvas, softwareContext } from '../../ui/canvas.ts';

const SVG = 'http://www.w3.org/2000/svg';

const STROKE = ['width', 'dasharray', 'linecap', 'linejoin'].map((name) => `stroke-${name}`);
const TYPE = ['font-size', 'font-weight', 'font-style', 'text-anchor', 'dominant-baseline'];
const SCREEN_ATTRIBUTE = /^(class|style|tabindex|role|cursor|aria-.*|data-.*)$/;

export function svgElement(name: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const node = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, String(value));
  node.textContent = text;
  return node;
}

const paints = new Map<string, { colour: string; opacity: number }>();

/** A computed colour in the form that every reader of SVG knows. Browsers also write `color(…)` and `oklab(…)`. */
export function paintOf(value: string): { colour: string; opacity: number } {
  if (value === 'none' || value.startsWith('url(')) return { colour: value, opacity: 1 };
  if (!paints.has(value)) {
    const context = softwareContext(createCanvas({ width: 1, height: 1 }))!;
    context.fillStyle = value;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    paints.set(value, { colour: `rgb(${red},${green},${blue})`, opacity: Number((alpha / 255).toFixed(2)) });
  }
  return paints.get(value)!;
}

/** A copy that needs no style sheet. Few programs know `paint-order`, so a halo becomes a shape of its own. */
function styledCopies(node: Node): Node[] {
  if (!(node instanceof SVGElement)) return node instanceof Text ? [node.cloneNode()] : [];
  const style = getComputedStyle(node);
  const isHidden = style.display === 'none' && !node.matches('[data-export-only]');
  if (isHidden || node.matches('title, .grip, [data-screen-only]')) return [];
  const copy = node.cloneNode() as SVGElement;
  for (const name of copy.getAttributeNames()) if (SCREEN_ATTRIBUTE.test(name)) copy.removeAttribute(name);
  for (const name of node instanceof SVGStopElement ? ['stop-color'] : ['fill', 'stroke']) {
    const { colour, opacity } = paintOf(style.getPropertyValue(name));
    const share = `${name.replace('-color', '')}-opacity`;
    copy.setAttribute(name, colour);
    copy.setAttribute(share, String(opacity * Number(style.getPropertyValue(share))));
  }
  const isText = node instanceof SVGTextContentElement;
  for (const name of ['opacity', 'visibility', ...STROKE, ...(isText ? TYPE : [])])
    copy.setAttribute(name, style.getPropertyValue(name).replaceAll('px', ''));
  copy.append(...[...node.childNodes].flatMap(styledCopies));
  if (
    !node.matches('text, path, circle, rect, polygon') ||
    style.stroke === 'none' ||
    !style.paintOrder.startsWith('stroke')
  )
    return [copy];
  const halo = copy.cloneNode(true) as SVGElement;
  for (const part of [copy, ...copy.querySelectorAll('*')]) part.setAttribute('stroke', 'none');
  return [halo, copy];
}

let clipCount = 0;

/** The contents of an SVG, where they lie on the screen, measured from `origin`. */
export function copySvg(svg: SVGSVGElement, origin: DOMRect): SVGElement {
  const { a = 1, d = 1, e = 0, f = 0 } = svg.getScreenCTM() ?? {};
  const contents = svgElement('g', { transform: `matrix(${a} 0 0 ${d} ${e - origin.x} ${f - origin.y})` });
  contents.append(...[...svg.childNodes].flatMap(styledCopies));
  if (getComputedStyle(svg).overflow === 'visible') return contents;
  const { x, y, width, height } = svg.getBoundingClientRect();
  const id = `frame-${++clipCount}`;
  const [clip, clipped, group] = [
    svgElement('clipPath', { id }),
    svgElement('g', { 'clip-path': `url(#${id})` }),
    svgElement('g', {}),
  ];
  clip.append(svgElement('rect', { x: x - origin.x, y: y - origin.y, width, height }));
  clipped.append(contents);
  group.append(clip, clipped);
  return group;
}
