import { useEffect, useMemo } from 'react';
import { BufferAttribute, BufferGeometry, CanvasTexture, DoubleSide, SRGBColorSpace } from 'three';
import type { TexturedMesh } from '../contents.ts';

/** Unlit, since the photo holds its own light. */
export function Surface({ positions, places, texture: canvas }: TexturedMesh) {
  const geometry = useMemo(
    () =>
      new BufferGeometry()
        .setAttribute('position', new BufferAttribute(positions, 3))
        .setAttribute('uv', new BufferAttribute(places, 2)),
    [positions, places],
  );
  const texture = useMemo(
    () => Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, flipY: false }),
    [canvas],
  );
  useEffect(() => () => geometry.dispose(), [geometry]);
  useEffect(() => () => texture.dispose(), [texture]);
  return (
    <mesh geometry={geometry} frustumCulled={false}>
      <meshBasicMaterial map={texture} side={DoubleSide} />
    </mesh>
  );
}
