import { useCallback } from 'react';
import type { Match, Vector3 } from '../../../../src/types.ts';
import { useExportable } from '../../../charts/figures.ts';
import { useTextScale } from '../../../charts/useTextScale.ts';
import { useLab } from '../../../state/lab.ts';
import type { Orbit } from '../../../state/setup.ts';
import { Painted, type Paint } from '../../../ui/Painted.tsx';
import { useSize } from '../../../ui/useSize.ts';
import { pointNear } from '../pointed.ts';
import { useOrbit } from '../useOrbit.ts';
import { projectorOf } from '../viewpoint.ts';
import { frame, paintDrawing, type Drawing } from './drawing.ts';
import '../scene.css';

type Props = {
  drawing: Drawing;
  /** The viewpoint until the reader moves it. */
  home: Orbit;
  description: string;
  /** Those that can be pointed at, and where each is. */
  matches: readonly Match[];
  locate: (match: Match) => Vector3;
};

/** A drawing that can be orbited. The painter alone draws it, so it is the same without WebGL. */
export function Sketch({ drawing, home, description, matches, locate }: Props) {
  const [pane, size] = useSize<HTMLDivElement>();
  const orbit = useLab((lab) => lab.orbit) ?? home;
  useExportable(pane, '3D scene', `${description}.`);
  const em = 12 * useTextScale();
  const paint = useCallback<Paint>(
    (context) => size && paintDrawing(context, drawing, orbit, size, em),
    [drawing, orbit, size, em],
  );
  const gestures = useOrbit((at) => {
    const toScreen = size && projectorOf(frame(drawing.framed, orbit, size));
    if (toScreen) pointNear(at, matches, (match) => toScreen(locate(match)));
  }, home);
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
    </div>
  );
}
