import { useEffect, useMemo, useState } from 'react';
import { BufferAttribute, BufferGeometry, Color } from 'three';
import type { PointCloud } from '../contents.ts';

/** With more points than this, they are drawn small. */
const MAX_LARGE_POINTS = 1000;

/** A white disc with a dark rim, which the point's colour multiplies. */
function drawDisc(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
  const context = canvas.getContext('2d');
  if (!context) return canvas;
  Object.assign(context, { fillStyle: '#fff', strokeStyle: '#555', lineWidth: 5 });
  context.arc(16, 16, 13, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
  return canvas;
}

export function Points({ positions, colours, size }: PointCloud) {
  const [disc] = useState(drawDisc);
  const geometry = useMemo(() => {
    const linear = new Float32Array(positions.length);
    const colour = new Color(typeof colours === 'string' ? colours : 0);
    for (let at = 0; at < linear.length; at += 3) {
      if (typeof colours !== 'string')
        colour.setHex((colours[at] << 16) | (colours[at + 1] << 8) | colours[at + 2]);
      colour.toArray(linear, at);
    }
    return new BufferGeometry()
      .setAttribute('position', new BufferAttribute(positions, 3))
      .setAttribute('color', new BufferAttribute(linear, 3));
  }, [positions, colours]);
  useEffect(() => () => geometry.dispose(), [geometry]);
  return (
    <points geometry={geometry} frustumCulled={false}>
      <pointsMaterial
        vertexColors
        size={size ?? (positions.length > 3 * MAX_LARGE_POINTS ? 3 : 5)}
        sizeAttenuation={false}
        alphaTest={0.5}
      >
        <canvasTexture attach="map" args={[disc]} />
      </pointsMaterial>
    </points>
  );
}
