import { join } from 'node:path';

const SOURCE = join(import.meta.dirname, 'matching.as.ts');

/** The matcher's kernels as WebAssembly, for the app's build, the tests and the benchmarks. */
export async function compileKernels(): Promise<Uint8Array<ArrayBuffer>> {
  const { main } = await import('assemblyscript/asc');
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noAssert'];
  let binary = new Uint8Array();
  const { error } = await main([SOURCE, '--outFile', 'kernels.wasm', ...flags], {
    stderr: process.stderr,
    writeFile: (_, contents) => void (binary = new Uint8Array(contents as Uint8Array)),
  });
  if (error) throw error;
  return binary;
}
