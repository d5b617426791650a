import { useEffect } from 'react';
import { BufferAttribute, BufferGeometry } from 'three';

/** Three numbers for each vertex, and its colour or its place in a texture. */
export const createGeometry = (positions: Float32Array, name: 'color' | 'uv', values: Float32Array) =>
  new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute(name, new BufferAttribute(values, name === 'uv' ? 2 : 3));

/** Frees it on the GPU once another takes its place. */
export function useDisposal(resource: { dispose: () => void }): void {
  useEffect(() => () => resource.dispose(), [resource]);
}
