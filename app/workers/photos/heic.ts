import { checkSize } from './header.ts';
import { loadHeif, type Report } from './libheif.ts';

/** The main image, which libheif joins from its tiles and turns upright. Null if the file is damaged. */
export async function decodeHeic(name: string, bytes: Uint8Array, report: Report): Promise<ImageData | null> {
  const { HeifDecoder } = await loadHeif(report);
  report(`Decoding ${name}`);
  const images = new HeifDecoder().decode(bytes);
  const image = images.find((candidate) => candidate.is_primary()) ?? images.at(0);
  if (!image) return null;
  const size = { width: image.get_width(), height: image.get_height() };
  checkSize(name, size);
  const pixels = await new Promise<ImageData | null>((done) =>
    image.display(new ImageData(size.width, size.height), done),
  );
  for (const each of images) each.free();
  return pixels;
}
