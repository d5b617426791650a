import { useMemo } from 'react';
import { BufferGeometry, Color, DoubleSide, SRGBColorSpace } from 'three';
import { add, scale } from '../../../../src/math/matrix3.ts';
import type { Stack } from '../../../../src/synthetic/garden.ts';
import { litColour } from '../../../charts/lighting.ts';
import { createGeometry, useDisposal } from './geometry.ts';

/** Units by which what is painted on a facet stands off it, for each layer, so that the depth buffer can tell. */
const DETAIL_LIFT = 0.4;

function geometryOf(stacks: readonly Stack[]): BufferGeometry {
  const [positions, colours, colour]: [number[], number[], Color] = [[], [], new Color()];
  for (const facet of stacks.flat().flatMap(({ facets }) => facets)) {
    [facet, ...facet.details].forEach(({ outline, material }, layer) => {
      const [red, green, blue] = litColour(material, facet.normal);
      colour.setRGB(red / 255, green / 255, blue / 255, SRGBColorSpace);
      const lift = scale(facet.normal, DETAIL_LIFT * layer);
      for (let k = 2; k < outline.length; k++) {
        for (const corner of [0, k - 1, k]) {
          positions.push(...add(outline[corner], lift));
          colours.push(colour.r, colour.g, colour.b);
        }
      }
    });
  }
  return createGeometry(Float32Array.from(positions), 'color', Float32Array.from(colours));
}

export function Solids({ stacks }: { stacks: readonly Stack[] }) {
  const geometry = useMemo(() => geometryOf(stacks), [stacks]);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry} frustumCulled={false}>
      {/* Pushed back, so that a point on a slanting wall is not cut in half by it. */}
      <meshBasicMaterial vertexColors side={DoubleSide} polygonOffset polygonOffsetFactor={3} />
    </mesh>
  );
}
