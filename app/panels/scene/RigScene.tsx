import { memo, useCallback, useMemo } from 'react';
import { estimatesAt } from '../../../src/analysis/at-iteration.ts';
import type { Playback, SceneGeometry } from '../../../src/analysis/types.ts';

import { boundsOf, boundsOfPoints, inset } from '../../charts/bounds.ts';
import { useTextScale } from '../../charts/useTextScale.ts';
import { offers, useDisplayOptions } from '../../state/display.ts';
import { useLab, type Result } from '../../state/lab.ts';
import { mayChange, useLimits } from '../../state/limits.ts';
import { pointNear, usePointed, usePointingWithin } from '../../state/pointing.ts';
import type { Paint } from '../../ui/canvas.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import type { Size } from '../../ui/useSize.ts';

import { paintDiagram } from './diagram.ts';
import { Grips } from './Grips.tsx';
import { paintMatch } from './paint-rays.ts';
import { createPen } from './pen.ts';
import { rayEnds } from './rig-lines.ts';
import { SceneLabels } from './SceneLabels.tsx';
import { sceneLayout } from './scene-layout.ts';
import { SolidScene } from './SolidScene.tsx';
import { useContents } from './useContents.ts';
import { orbitOf, projectorOf, viewFrom } from './viewpoint.ts';

const RebuiltHouses = onDemand(() => import('./RebuiltHouses.tsx'), null);

/** Degrees: the azimuth from which the garden's house is seen square-on. */
const HOUSE_FRONT = -2;

/** The viewpoint's focal length, in the diagram's units, below which there is room for only a few labels. */
const SPARSE_BELOW = 870;

/** Where the rig's name stands. */
const NAME_CORNER = { left: 0, right: 100, top: 0, bottom: 24 };

type Props = {
  analysis: Result;
  playback: Playback | null;
  geometry: SceneGeometry;
  size: Size;
  ghosts: boolean;
};

/** Two cameras and what they look at: the solids, the diagram over them, and the cameras as handles. */
export const RigScene = memo(function RigScene({ analysis, playback, geometry, size: pane, ghosts }: Props) {
  const orbit = useLab(orbitOf);
  const display = useDisplayOptions();
  const zoom = useTextScale();
  const limits = useLimits();
  const pointed = usePointed();
  usePointingWithin(geometry);
  const contents = useContents(analysis, geometry);

  const garden = contents.scenery.length > 0;
  // The diagram is drawn in larger units where the type is larger.
  const size = { width: pane.width / zoom, height: pane.height / zoom };
  const { slots, shares } = sceneLayout(size, garden ? analysis.estimates.length : 0);
  const [width, height] = [shares.width * pane.width, shares.height * pane.height];
  const view = useMemo(() => viewFrom(orbit, { width, height }), [orbit, width, height]);
  const toScreen = useMemo(
    () => projectorOf(viewFrom(orbit, { width: width / zoom, height: height / zoom })),
    [orbit, width, height, zoom],
  );
  const diagram = { analysis, geometry, toScreen };
  const overlay = useCallback<Paint>(
    (context) => {
      context.scale(zoom, zoom);
      paintDiagram(context, { analysis, geometry, toScreen }, ghosts ? estimatesAt(analysis, playback) : []);
      if (pointed) paintMatch(createPen(context, toScreen), geometry, pointed);
    },
    [analysis, geometry, toScreen, zoom, ghosts, playback, pointed],
  );
  const within = inset(boundsOf(size), 2);
  const parts = contents.cameras.map(({ body, corners }) => ({
    Move: boundsOfPoints(
      body.flat().flatMap(({ facets }) => facets.slice(-2).flatMap(({ outline }) => outline.map(toScreen))),
    ),
    Turn: boundsOfPoints(corners.map(toScreen)),
  }));
  // The photos and the rebuilt houses lie over the rest of the pane.
  const reachable = inset(boundsOf({ width: width / zoom, height: height / zoom }), 20);
  return (
    <>
      <SolidScene
        contents={contents}
        view={view}
        size={pane}
        overlay={overlay}
        onHover={(at) =>
          pointNear(
            at && { x: at.x / zoom, y: at.y / zoom },
            analysis.shownMatches.flatMap(({ match, inlier }) => (inlier ? [match] : [])),
            (match) => toScreen(rayEnds(geometry, match)[0]),
          )
        }
        description={`${analysis.thirdView ? 'Three' : 'Two'} cameras, their optical axes and ${geometry.points.length / 3} points${garden ? ' on a house and its garden' : ''}`}
      />
      {slots.length > 0 && analysis.truth && (
        <RebuiltHouses
          {...{ analysis, playback, geometry, slots, zoom }}
          eye={{ yaw: orbit.azimuth - HOUSE_FRONT, pitch: 32 }}
        />
      )}
      <svg
        className="scene-diagram"
        viewBox={`0 0 ${size.width} ${size.height}`}
        role="group"
        aria-label="The cameras’ geometry"
      >
        <SceneLabels
          {...diagram}
          within={within}
          cameras={parts.map(({ Move }) => inset(Move, { top: -12, bottom: -12 }))}
          sparse={view.camera.f / zoom < SPARSE_BELOW}
          obstacles={[NAME_CORNER, ...slots, ...parts.map(({ Turn }) => Turn)]}
        />
        {analysis.synthetic && (
          <Grips
            shown={analysis.settings}
            hasThird={analysis.thirdView !== null}
            mayChange={(name) => mayChange(limits, name) && offers(display, name)}
            over={({ camera, action }) => parts[camera][action]}
            toScreen={toScreen}
            within={reachable}
          />
        )}
      </svg>
    </>
  );
});
