import binary from 'virtual:kernels';
import { createKernels, type Kernels } from '../../../src/matching/kernels.ts';

let compiled: Kernels | undefined;

export function kernels(): Kernels {
  if (!('WebAssembly' in globalThis && WebAssembly.validate(binary)))
    throw new Error(
      'Matching photos needs WebAssembly with SIMD, which this browser lacks or has turned off.',
    );
  return (compiled ??= createKernels(new WebAssembly.Module(binary)));
}
