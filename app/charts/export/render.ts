import fontUrl from '../../ui/styles/inter.woff2?url';
import { dataUrlOfBlob } from '../../ui/data-url.ts';
import type { Layer, Snapshot } from './snapshot.ts';
import { svgElement } from './svg.ts';

const dataUrls = new Map<string, Promise<string>>();

/** A saved or rasterised SVG can load nothing, so its font and photos go inside it. */
export function dataUrlOf(url: string): Promise<string> {
  const load = async () => dataUrlOfBlob(await (await fetch(url)).blob());
  if (url.startsWith('data:')) return Promise.resolve(url);
  if (!dataUrls.has(url)) dataUrls.set(url, load());
  dataUrls.get(url)!.catch(() => dataUrls.delete(url));
  return dataUrls.get(url)!;
}

function vectorOf(layer: Layer): SVGElement {
  if (layer instanceof SVGElement) return layer;
  const { picture, ...box } = layer;
  const href = picture instanceof HTMLCanvasElement ? picture.toDataURL() : picture.src;
  return svgElement('image', { ...box, href, preserveAspectRatio: 'none' });
}

/** The snapshot as an SVG that stands alone. */
export async function toSvg({ width, height, layers, background }: Snapshot): Promise<SVGElement> {
  const svg = svgElement('svg', {
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    style: 'font-variant-numeric: tabular-nums',
  });
  svg.append(svgElement('rect', { width, height, fill: background }), ...layers.map(vectorOf));
  const font = `@font-face{font-family:Inter;font-weight:400 700;src:url(${await dataUrlOf(fontUrl)})}`;
  svg.prepend(svgElement('style', {}, font));
  for (const image of svg.querySelectorAll('image'))
    image.setAttribute('href', await dataUrlOf(image.href.baseVal));
  return svg;
}

/** XML has no way to write most control characters, which a file name may hold. */
export const serialise = (svg: SVGElement): string =>
  new XMLSerializer().serializeToString(svg).replace(/\p{Cc}/gu, ' ');

/** Fills the canvas with the snapshot. Canvases are copied as they are, and what lies between them as one SVG. */
export async function paintSnapshot(snapshot: Snapshot, context: CanvasRenderingContext2D): Promise<void> {
  const { width, height } = context.canvas;
  let vectors: Layer[] = [];
  async function flush(): Promise<void> {
    if (vectors.length === 0) return;
    const svg = await toSvg({ ...snapshot, layers: vectors, background: 'none' });
    for (const [name, value] of Object.entries({ width, height })) svg.setAttribute(name, String(value));
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml,${encodeURIComponent(serialise(svg))}`,
    });
    await image.decode();
    context.drawImage(image, 0, 0, width, height);
    vectors = [];
  }
  context.fillStyle = snapshot.background;
  context.fillRect(0, 0, width, height);
  const scale = width / snapshot.width;
  for (const layer of snapshot.layers) {
    if (layer instanceof SVGElement) vectors.push(layer);
    else {
      await flush();
      context.drawImage(
        layer.picture,
        scale * layer.x,
        scale * layer.y,
        scale * layer.width,
        scale * layer.height,
      );
    }
  }
  await flush();
}

/** Long enough for a change of size or state to pass through the observers, React and WebGL. */
export async function afterFrames(count: number): Promise<void> {
  for (let frame = 0; frame < count; frame++)
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
