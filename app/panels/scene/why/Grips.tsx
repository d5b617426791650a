import type { Rig } from '../../../../src/analysis/types.ts';
import { add } from '../../../../src/math/matrix3.ts';
import type { Vector3 } from '../../../../src/types.ts';
import { around, boundsOf, type Bounds } from '../../../charts/bounds.ts';
import { useLab } from '../../../state/lab.ts';
import { useLimits } from '../../../state/limits.ts';
import { distance } from '../../../ui/useDrag.ts';
import type { Size } from '../../../ui/useSize.ts';
import { gripsOf, restrictGrip } from '../dragging.ts';
import { GripHandle } from '../GripHandle.tsx';
import { alongAxis } from '../shapes.ts';
import type { Projector } from '../viewpoint.ts';

/** Units along its axis at which a camera is taken hold of, and round that place. */
const [HELD_AT, REACH] = [{ Move: -70, Turn: 330 }, 85];
/** Pixels: what a finger can hit. */
const MIN_REACH = 12;

function heldAt(point: Vector3, toScreen: Projector): Bounds {
  const middle = toScreen(point);
  return around(middle, Math.max(distance(middle, toScreen(add(point, [0, REACH, 0]))), MIN_REACH));
}

/** The cameras of a drawn world, as handles on the true rig: for the settings that the screen has limits for. */
export function Grips({ rig, toScreen, size }: { rig: Rig; toScreen: Projector; size: Size }) {
  const settings = useLab(({ analysis }) => (analysis?.synthetic ? analysis.settings : null));
  const limits = useLimits();
  const grips = settings
    ? gripsOf(settings).flatMap((grip) => restrictGrip(grip, (name) => name in limits.of) ?? [])
    : [];
  if (!settings || grips.length === 0) return null;
  return (
    <svg className="scene-diagram" role="group" aria-label="The cameras" data-screen-only>
      {grips.map((grip) => (
        <GripHandle
          key={grip.action + grip.camera}
          {...{ grip, toScreen }}
          shown={settings}
          over={heldAt(alongAxis(rig.placements[grip.camera], HELD_AT[grip.action]), toScreen)}
          within={boundsOf(size)}
        />
      ))}
    </svg>
  );
}
