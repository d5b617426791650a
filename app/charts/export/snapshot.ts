import type { Size } from '../../ui/useSize.ts';
import { copySvg, paintOf, svgElement } from './svg.ts';

type Box = Size & { x: number; y: number };

export type Layer = SVGElement | (Box & { picture: HTMLCanvasElement | HTMLImageElement });

/** What an element shows at this moment, from the back to the front, in CSS pixels from its corner. */
export type Snapshot = Size & { layers: Layer[]; background: string };

/** Controls, and what only helps to use them. */
const SCREEN_ONLY =
  '.button, .figure-save, input, .visually-hidden, .katex-mathml, .scene-note, [data-screen-only]';
/** Of Inter's line box, from its top. */
const BASELINE = 0.8;

function textAt(text: string, { x, y, height }: Box, style: CSSStyleDeclaration): SVGElement {
  const { colour, opacity } = paintOf(style.color);
  const type = { 'font-size': parseFloat(style.fontSize), 'font-weight': style.fontWeight };
  return svgElement('text', { x, y: y + BASELINE * height, fill: colour, opacity, ...type }, text);
}

/** The lines into which the browser has broken some neighbouring texts. */
function linesOf(nodes: Text[]): { text: string; box: DOMRect }[] {
  const lines: { text: string; box: DOMRect }[] = [];
  const range = new Range();
  for (const node of nodes) {
    for (const { 0: word, index } of node.data.matchAll(/[^ \n]+|[ \n]+/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const [box, line] = [range.getClientRects().item(0), lines.at(-1)];
      if (line && (!word.trim() || (box && Math.abs(line.box.y - box.y) < 1))) line.text += word;
      else if (box && word.trim()) lines.push({ text: word, box });
    }
  }
  return lines;
}

/** React writes a sentence with numbers in it as several texts, which belong together. */
function runsOf(parent: Element): (Node | Text[])[] {
  const runs: (Node | Text[])[] = [];
  for (const child of parent.childNodes) {
    const last = runs.at(-1);
    if (child instanceof Text && Array.isArray(last)) last.push(child);
    else runs.push(child instanceof Text ? [child] : child);
  }
  return runs;
}

export function takeSnapshot(root: HTMLElement, background: string): Snapshot {
  const origin = root.getBoundingClientRect();
  const boxOf = ({ x, y, width, height }: DOMRect): Box => ({
    x: x - origin.x,
    y: y - origin.y,
    width,
    height,
  });

  function layersOf(node: Node | Text[], inherited: CSSStyleDeclaration): Layer[] {
    if (Array.isArray(node)) return linesOf(node).map(({ text, box }) => textAt(text, boxOf(box), inherited));
    if (!(node instanceof Element) || node.matches(SCREEN_ONLY)) return [];
    const style = getComputedStyle(node);
    if (style.display === 'none' || style.visibility === 'hidden' || style.opacity === '0') return [];
    const box = boxOf(node.getBoundingClientRect());
    if (node instanceof SVGSVGElement) return [copySvg(node, origin)];
    if (node instanceof HTMLCanvasElement || node instanceof HTMLImageElement)
      return [{ ...box, picture: node }];
    if (node instanceof HTMLSelectElement)
      return [textAt(node.selectedOptions[0]?.text ?? '', { ...box, y: box.y - 0.15 * box.height }, style)];
    const { colour, opacity } = paintOf(style.backgroundColor);
    const rx = parseFloat(style.borderRadius) || 0;
    const ground = opacity > 0 ? [svgElement('rect', { ...box, rx, fill: colour, opacity })] : [];
    // The rules of a table, and the bar of a fraction.
    const rules = (['top', 'bottom'] as const).flatMap((side) => {
      const height = parseFloat(style.getPropertyValue(`border-${side}-width`));
      const { colour: fill, opacity } = paintOf(style.getPropertyValue(`border-${side}-color`));
      const y = side === 'top' ? box.y : box.y + box.height - height;
      return height > 0 ? svgElement('rect', { ...box, y, height, fill, opacity }) : [];
    });
    return [...ground, ...rules, ...runsOf(node).flatMap((child) => layersOf(child, style))];
  }

  const layers = runsOf(root).flatMap((child) => layersOf(child, getComputedStyle(root)));
  return { width: origin.width, height: origin.height, layers, background };
}
