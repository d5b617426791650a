import { useEffect, useMemo } from 'react';
import {
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  DoubleSide,
  LinearFilter,
  NoBlending,
  SRGBColorSpace,
} from 'three';
import type { Vector3 } from '../../../../src/types.ts';

type Props = {
  /** Clockwise from the top left of the canvas. */
  corners: readonly Vector3[];
  canvas: HTMLCanvasElement;
  /** See-through, and behind everything else. */
  backdrop?: boolean;
};

/** A canvas on a flat quadrilateral. */
export function Sheet({ corners, canvas, backdrop = false }: Props) {
  const geometry = useMemo(
    () =>
      new BufferGeometry()
        .setAttribute('position', new BufferAttribute(Float32Array.from(corners.flat()), 3))
        .setAttribute('uv', new BufferAttribute(Float32Array.of(0, 1, 1, 1, 1, 0, 0, 0), 2))
        .setIndex([0, 1, 2, 0, 2, 3]),
    [corners],
  );
  const texture = useMemo(
    () =>
      Object.assign(new CanvasTexture(canvas), {
        colorSpace: SRGBColorSpace,
        minFilter: LinearFilter,
        generateMipmaps: false,
      }),
    [canvas],
  );
  useEffect(() => () => geometry.dispose(), [geometry]);
  useEffect(() => () => texture.dispose(), [texture]);
  return (
    <mesh geometry={geometry} frustumCulled={false} renderOrder={backdrop ? -1 : 0}>
      <meshBasicMaterial
        map={texture}
        side={DoubleSide}
        {...(backdrop && { depthWrite: false, blending: NoBlending, premultipliedAlpha: true })}
      />
    </mesh>
  );
}
