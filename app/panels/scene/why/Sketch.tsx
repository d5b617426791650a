import { useCallback } from 'react';
import type { Rig } from '../../../../src/analysis/types.ts';
import type { Match } from '../../../../src/types.ts';
import { useExportable } from '../../../charts/figures.ts';
import { useTextScale } from '../../../charts/useTextScale.ts';
import { useLab } from '../../../state/lab.ts';
import type { Orbit } from '../../../state/setup.ts';
import { Painted, type Paint } from '../../../ui/Painted.tsx';
import { useSize } from '../../../ui/useSize.ts';
import { pointNear } from '../pointed.ts';
import { rayEnds } from '../rig-lines.ts';
import { useOrbit } from '../useOrbit.ts';
import { projectorOf } from '../viewpoint.ts';
import { frame, paintDrawing, type Drawing } from './drawing.ts';
import { Grips } from './Grips.tsx';
import '../scene.css';

type Props = {
  drawing: Drawing;
  /** The viewpoint until the reader moves it. */
  home: Orbit;
  description: string;
  /** The cameras as they are drawn, and the matches that can be pointed at. */
  rig: Rig;
  matches: readonly Match[];
};

/** A drawing that can be orbited. The painter alone draws it, so it is the same without WebGL. */
export function Sketch({ drawing, home, description, rig, matches }: Props) {
  const [pane, size] = useSize<HTMLDivElement>();
  const orbit = useLab((lab) => lab.orbit) ?? home;
  useExportable(pane, '3D scene', `${description}.`);
  const em = 12 * useTextScale();
  const paint = useCallback<Paint>(
    (context) => size && paintDrawing(context, drawing, orbit, size, em),
    [drawing, orbit, size, em],
  );
  const toScreen = size && projectorOf(frame(drawing.framed, orbit, size));
  const gestures = useOrbit(
    (at) => toScreen && pointNear(at, matches, (match) => toScreen(rayEnds(rig, match)[0])),
    home,
  );
  return (
    <div className="scene sketch" ref={pane}>
      {size && <Painted {...size} paint={paint} />}
      <div
        className="scene-canvas"
        role="application"
        tabIndex={0}
        aria-label={`${description}. Arrow keys orbit; plus and minus zoom.`}
        {...gestures}
      />
      {toScreen && <Grips {...{ rig, toScreen, size }} />}
    </div>
  );
}
