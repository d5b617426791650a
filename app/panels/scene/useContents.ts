import { useEffect, useMemo, useState } from 'react';
import type { Rig, SceneGeometry } from '../../../src/analysis/types.ts';
import { norm, subtract } from '../../../src/math/matrix3.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { GARDEN, ring, type Stack } from '../../../src/synthetic/garden.ts';
import type { Placement } from '../../../src/synthetic/rig.ts';
import type { ImageSize, Pair, Vector3 } from '../../../src/types.ts';
import { gardenGround } from '../../charts/lighting.ts';
import { gardenPicture, type Picture } from '../../charts/pictures.ts';
import type { Result } from '../../state/lab.ts';
import { resolveColour, useTheme } from '../../ui/theme.ts';
import type { SceneContents } from './contents.ts';
import { BODY_SHARE, cameraBody, imageCorners } from './shapes.ts';

const FLOOR = [{ polygons: [ring(0, 1500, 0, 1000, 64)], colour: '#8087941f' }];
const GARDEN_GROUNDS = {
  light: gardenGround('#cbdeae'),
  dark: gardenGround('#3d5540'),
};
const NO_GROUND: SceneContents['ground'] = [];
const NO_SCENERY: SceneContents['scenery'] = [];
const MATCH_COLOUR = '#ffe14d';

/** Cameras that stand close together are drawn smaller, so that they stay apart. */
export const pictureSize = ({ placements }: Rig): number =>
  clamp(0.6 * norm(subtract(placements[0].centre, placements[1].centre)), 110, 440);

export const cornersOf = (rig: Rig, images: Pair<ImageSize>, size: number): Vector3[][] =>
  rig.placements.map((placement, index) => imageCorners(rig.cameras[index], placement, images[index], size));

const recentBodies = new Map<number, { key: string; body: Stack[] }>();

/** The same object for as long as that camera stands still, so that it is not shaded and meshed again. */
function bodyOf(camera: number, placement: Placement, size: number): Stack[] {
  const [key, known] = [JSON.stringify([placement, size]), recentBodies.get(camera)];
  if (known?.key === key) return known.body;
  const body = cameraBody(placement, size);
  recentBodies.set(camera, { key, body });
  return body;
}

/** Each photo as a picture, once it has loaded. */
function usePhotos(urls: Pair<string> | undefined, images: Pair<ImageSize>): Picture[] {
  const [loaded, setLoaded] = useState<{ urls: Pair<string>; photos: HTMLImageElement[] } | null>(null);
  useEffect(() => {
    if (!urls) return;
    const photos = urls.map((src) => Object.assign(new Image(), { src }));
    // A photo that cannot be decoded leaves its camera holding the matches.
    Promise.all(photos.map((photo) => photo.decode())).then(
      () => setLoaded({ urls, photos }),
      () => {},
    );
  }, [urls]);
  const [{ width, height }, { width: secondWidth, height: secondHeight }] = images;
  return useMemo(() => {
    const sizes = [
      [width, height],
      [secondWidth, secondHeight],
    ];
    const photos = loaded && loaded.urls === urls ? loaded.photos : [];
    return photos.map(
      (photo, k): Picture =>
        (context) =>
          context.drawImage(photo, 0, 0, sizes[k][0], sizes[k][1]),
    );
  }, [loaded, urls, width, height, secondWidth, secondHeight]);
}

/** All that a camera sees of a cloud of points. */
const matchesPicture =
  ({ shownMatches, thirdView }: Result, camera: number, { width, height }: ImageSize): Picture =>
  (context) => {
    const [matches, at] =
      thirdView && camera === 2
        ? [thirdView.problem.pairs[1].matches, 2]
        : [shownMatches.map(({ match }) => match), 2 * camera];
    const dot = width / 60;
    context.fillStyle = resolveColour('var(--sunken)');
    context.fillRect(0, 0, width, height);
    context.fillStyle = resolveColour('var(--muted)');
    for (const match of matches) context.fillRect(match[at] - dot / 2, match[at + 1] - dot / 2, dot, dot);
  };

export function useContents(analysis: Result, geometry: SceneGeometry): SceneContents {
  const theme = useTheme();
  const photos = usePhotos(analysis.data?.photos, analysis.images);
  return useMemo(() => {
    const { synthetic, settings, images, thirdView } = analysis;
    const garden = synthetic && settings.house;
    const size = pictureSize(geometry);
    const views = [
      ...images.map((image, k) => ({
        image,
        camera: geometry.cameras[k],
        placement: geometry.placements[k],
      })),
      ...(thirdView ? [{ ...thirdView, image: images[0] }] : []),
    ];
    return {
      ground: garden ? GARDEN_GROUNDS[theme] : synthetic ? FLOOR : NO_GROUND,
      scenery: garden ? GARDEN : NO_SCENERY,
      points: {
        positions: geometry.points,
        colours: garden ? MATCH_COLOUR : resolveColour('var(--rule-strong)'),
      },
      cameras: views.map(({ camera, placement, image }, index) => ({
        body: bodyOf(index, placement, BODY_SHARE * size),
        corners: imageCorners(camera, placement, image, size),
        image,
        picture: photos.at(index) ?? gardenPicture(analysis, index) ?? matchesPicture(analysis, index, image),
      })),
    };
  }, [analysis, geometry, photos, theme]);
}
