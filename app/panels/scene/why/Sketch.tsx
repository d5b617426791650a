import { useCallback } from 'react';
import type { Rig } from '../../../../src/analysis/types.ts';
import { add } from '../../../../src/math/matrix3.ts';
import type { Vector3 } from '../../../../src/types.ts';
import { around, boundsOf, type Bounds } from '../../../charts/bounds.ts';
import { useExportable } from '../../../charts/figures.ts';
import { useTextScale } from '../../../charts/useTextScale.ts';
import { useLab } from '../../../state/lab.ts';
import { useLimits } from '../../../state/limits.ts';
import { pointNear } from '../../../state/pointing.ts';
import type { Orbit } from '../../../state/setup.ts';
import type { Paint } from '../../../ui/canvas.ts';
import { Painted } from '../../../ui/Painted.tsx';
import { distance, type ScreenPoint } from '../../../ui/useDrag.ts';
import { useSize } from '../../../ui/useSize.ts';
import { Grips } from '../Grips.tsx';
import { Orbiter } from '../Orbiter.tsx';
import { rayEnds } from '../rig-lines.ts';
import { alongAxis } from '../shapes.ts';
import { projectorOf, type Projector } from '../viewpoint.ts';
import { frame, paintDrawing, type Drawing } from './drawing.ts';
import type { Setting } from './solids.ts';
import '../scene.css';

type Props = {
  drawing: Drawing;
  description: string;
  /** The viewpoint until the reader moves it. */
  home?: Orbit;
  setting: Setting;
  /** The cameras as they are drawn. */
  placed: Rig;
};

/** Nearly along the spine, where the pages are seen to fan out. */
const ALONG_SPINE = { azimuth: -44, elevation: 5, zoom: 1 };
/** Units along its axis at which a camera is taken hold of, and round that place. */
const [HELD_AT, REACH] = [{ Move: -70, Turn: 330 }, 85];
/** Pixels: what a finger can hit. */
const MIN_REACH = 12;

function heldAt(point: Vector3, toScreen: Projector): Bounds {
  const middle = toScreen(point);
  return around(middle, Math.max(distance(middle, toScreen(add(point, [0, REACH, 0]))), MIN_REACH));
}

/** A drawing that can be orbited. The painter alone draws it, so it is the same without WebGL. */
export function Sketch({ drawing, description, home = ALONG_SPINE, setting, placed }: Props) {
  const { family } = setting;
  const limits = useLimits();
  const [pane, size] = useSize<HTMLDivElement>();
  const orbit = useLab((lab) => lab.orbit) ?? home;
  useExportable(pane, '3D scene', `${description}.`);
  const em = 12 * useTextScale();
  const paint = useCallback<Paint>(
    (context) => size && paintDrawing(context, drawing, orbit, size, em),
    [drawing, orbit, size, em],
  );
  const toScreen = size && projectorOf(frame(drawing.framed, orbit, size));
  const onHover = (at: ScreenPoint | null) =>
    toScreen && pointNear(at, family.matches, (match) => toScreen(rayEnds(placed, match)[0]));
  return (
    <div className="scene sketch" ref={pane}>
      {size && <Painted {...size} paint={paint} />}
      <Orbiter {...{ description, home, onHover }} />
      {/* The drawn cameras move the true rig, by the settings that the screen has limits for. */}
      {toScreen && family.analysis.synthetic && (
        <svg className="scene-diagram" role="group" aria-label="The cameras" data-screen-only>
          <Grips
            shown={family.analysis.settings}
            mayChange={(name) => name in limits.of}
            over={({ camera, action }) =>
              heldAt(alongAxis(placed.placements[camera], HELD_AT[action]), toScreen)
            }
            toScreen={toScreen}
            within={boundsOf(size)}
          />
        </svg>
      )}
    </div>
  );
}
