import { useMemo } from 'react';
import { GROUND_LEVEL } from '../../../../src/synthetic/garden.ts';
import type { Vector3 } from '../../../../src/types.ts';
import type { GroundLayer } from '../../../charts/lighting.ts';
import { paintGround, type Eye } from '../../../charts/painter.ts';
import { paintCanvas } from '../../../ui/canvas.ts';
import { Sheet } from './Surface.tsx';

const PIXELS = 1024;
/** The middle of the square of ground that is drawn, and half its side. */
const [X, Z, REACH] = [-50, 1720, 1250];

const FROM_ABOVE: Eye = {
  camera: { f: PIXELS / 2, cx: PIXELS / 2, cy: PIXELS / 2 },
  placement: {
    centre: [X, GROUND_LEVEL + REACH, Z],
    camFromWorld: [
      [1, 0, 0],
      [0, 0, 1],
      [0, -1, 0],
    ],
  },
};
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
].map(([x, z]): Vector3 => [X + REACH * x, GROUND_LEVEL, Z + REACH * z]);

export function Ground({ layers }: { layers: GroundLayer[] }) {
  const plan = useMemo(
    () => paintCanvas(PIXELS, PIXELS, (context) => paintGround(context, FROM_ABOVE, layers)),
    [layers],
  );
  return <Sheet corners={CORNERS} texture={plan} backdrop />;
}
