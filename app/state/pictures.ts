import { useMemo } from 'react';
import type { ImageSize } from '../../src/types.ts';
import { gardenPicture, pixelOf, type Picture } from '../charts/pictures.ts';
import { resolveColour, useTheme } from '../ui/theme.ts';
import { createComputation, useComputed } from './computed.ts';
import type { LabData, Result } from './lab.ts';

async function loadPhoto(src: string, { width, height }: ImageSize): Promise<Picture> {
  const photo = Object.assign(new Image(), { src });
  await photo.decode();
  return (context) => context.drawImage(photo, 0, 0, width, height);
}

const photos = createComputation(
  (data: LabData) => Promise.all(data.photos!.map((url, k) => loadPhoto(url, data.dataset.images[k]))),
  { keep: 0 },
);

/** All that a camera sees of a cloud of points. */
const matchesPicture =
  ({ shownMatches, thirdView, images }: Result, camera: number, ground: string, ink: string): Picture =>
  (context) => {
    const pixels =
      thirdView && camera === 2
        ? thirdView.problem.pairs[1].matches.map((match) => pixelOf(match, 1))
        : shownMatches.map(({ match }) => pixelOf(match, camera));
    const { width, height } = images[camera % 2];
    const dot = width / 60;
    context.fillStyle = ground;
    context.fillRect(0, 0, width, height);
    context.fillStyle = ink;
    for (const [x, y] of pixels) context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
  };

/** What each camera sees: its photo, once that is decoded, or the garden, or else its matches. */
export function usePictures(analysis: Result): Picture[] {
  useTheme();
  const [ground, ink] = [resolveColour('var(--sunken)'), resolveColour('var(--muted)')];
  const { value, stale } = useComputed(photos, analysis.data?.photos ? analysis.data : null);
  return useMemo(() => {
    const pictureOf = (k: number) =>
      (!stale && value?.at(k)) || (gardenPicture(analysis, k) ?? matchesPicture(analysis, k, ground, ink));
    return (analysis.thirdView ? [0, 1, 2] : [0, 1]).map(pictureOf);
  }, [analysis, value, stale, ground, ink]);
}
