import { useMemo } from 'react';
import { Color } from 'three';
import { paintCanvas } from '../../../ui/canvas.ts';
import type { PointCloud } from '../contents.ts';
import { createGeometry, useDisposal } from './geometry.ts';

/** With more points than this, they are drawn small. */
const MAX_LARGE_POINTS = 1000;

/** A white disc with a dark rim, which the point's colour multiplies. */
const DISC = paintCanvas(32, 32, (context) => {
  Object.assign(context, { fillStyle: '#fff', strokeStyle: '#555', lineWidth: 5 });
  context.arc(16, 16, 13, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
});

export function Points({ positions, colours, size }: PointCloud) {
  const geometry = useMemo(() => {
    const linear = new Float32Array(positions.length);
    const colour = new Color(typeof colours === 'string' ? colours : 0);
    for (let at = 0; at < linear.length; at += 3) {
      if (typeof colours !== 'string')
        colour.setHex((colours[at] << 16) | (colours[at + 1] << 8) | colours[at + 2]);
      colour.toArray(linear, at);
    }
    return createGeometry(positions, 'color', linear);
  }, [positions, colours]);
  useDisposal(geometry);
  return (
    <points geometry={geometry} frustumCulled={false}>
      <pointsMaterial
        vertexColors
        size={size ?? (positions.length > 3 * MAX_LARGE_POINTS ? 3 : 5)}
        sizeAttenuation={false}
        alphaTest={0.5}
      >
        <canvasTexture attach="map" args={[DISC]} />
      </pointsMaterial>
    </points>
  );
}
