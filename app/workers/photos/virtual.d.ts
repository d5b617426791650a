/** Made by the build: see vite.config.ts. */
declare module 'virtual:kernels' {
  const binary: Uint8Array<ArrayBuffer>;
  export default binary;
}
