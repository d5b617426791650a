import { useMemo } from 'react';
import type { Rig, SceneGeometry } from '../../../src/analysis/types.ts';
import { norm, subtract } from '../../../src/math/matrix3.ts';
import { clamp } from '../../../src/math/statistics.ts';
import { GARDEN, ring, type Stack } from '../../../src/synthetic/garden.ts';
import type { Placement } from '../../../src/synthetic/rig.ts';
import { gardenGround } from '../../charts/lighting.ts';
import type { Result } from '../../state/lab.ts';
import { usePictures } from '../../state/pictures.ts';
import { resolveColour, useTheme } from '../../ui/theme.ts';
import { holdCamera, type SceneContents } from './contents.ts';
import { cameraBody } from './shapes.ts';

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

const recentBodies = new Map<number, { key: string; body: Stack[] }>();

/** The same object for as long as that camera stands still, so that it is not shaded and meshed again. */
function bodyOf(camera: number, placement: Placement, size: number): Stack[] {
  const [key, known] = [JSON.stringify([placement, size]), recentBodies.get(camera)];
  if (known?.key === key) return known.body;
  const body = cameraBody(placement, size);
  recentBodies.set(camera, { key, body });
  return body;
}

export function useContents(analysis: Result, geometry: SceneGeometry): SceneContents {
  const theme = useTheme();
  const pictures = usePictures(analysis);
  return useMemo(() => {
    const { synthetic, settings, images, thirdView } = analysis;
    const garden = synthetic && settings.house;
    const size = pictureSize(geometry);
    const eyes = geometry.placements.map((placement, k) => ({ camera: geometry.cameras[k], placement }));
    if (thirdView) eyes.push(thirdView);
    return {
      ground: garden ? GARDEN_GROUNDS[theme] : synthetic ? FLOOR : NO_GROUND,
      scenery: garden ? GARDEN : NO_SCENERY,
      points: {
        positions: geometry.points,
        colours: garden ? MATCH_COLOUR : resolveColour('var(--rule-strong)'),
      },
      cameras: eyes.map(({ camera, placement }, k) =>
        holdCamera(
          { camera, placement, image: images[k % 2], picture: pictures[k] },
          size,
          bodyOf.bind(null, k),
        ),
      ),
    };
  }, [analysis, geometry, pictures, theme]);
}
