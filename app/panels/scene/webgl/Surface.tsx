import { useMemo } from 'react';
import { CanvasTexture, DoubleSide, LinearFilter, NoBlending, SRGBColorSpace } from 'three';
import type { Vector3 } from '../../../../src/types.ts';
import type { TexturedMesh } from '../contents.ts';
import { createGeometry, useDisposal } from './geometry.ts';

type Props = Omit<TexturedMesh, 'colours'> & {
  /** See-through, and behind everything else. */
  backdrop?: boolean;
  /** For a texture that is often replaced, and seldom drawn much smaller than it is. */
  noMipmaps?: boolean;
};

/** Unlit, since a photo holds its own light. */
export function Surface({ positions, places, texture: canvas, backdrop, noMipmaps }: Props) {
  const geometry = useMemo(() => createGeometry(positions, 'uv', places), [positions, places]);
  const texture = useMemo(() => {
    const filter = noMipmaps && { minFilter: LinearFilter, generateMipmaps: false };
    return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, flipY: false }, filter);
  }, [canvas, noMipmaps]);
  useDisposal(geometry);
  useDisposal(texture);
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

const TRIANGLES = [0, 1, 2, 0, 2, 3];
const PLACES = Float32Array.of(0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1);

/** A canvas on a flat quadrilateral, whose corners run clockwise from the canvas's top left. */
export function Sheet({ corners, ...rest }: Pick<Props, 'texture' | 'backdrop'> & { corners: Vector3[] }) {
  const positions = useMemo(() => Float32Array.from(TRIANGLES.flatMap((k) => corners[k])), [corners]);
  return <Surface positions={positions} places={PLACES} noMipmaps {...rest} />;
}
