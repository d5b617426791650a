import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import { LICENCES, oneFile, oneFileOnRequest } from './build/one-file.ts';
import { compileKernels } from './kernels/compile.ts';

const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Focal Lab',
    short_name: 'Focal Lab',
    theme_color: '#0068a8',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    clientsClaim: true,
    globPatterns: ['**/*.{html,js,css,svg,woff2,ttf,json,jpg}'],
    // libheif is as large as all the rest. The photo worker keeps it once used.
    globIgnores: ['**/libheif*', 'focal-lab.html'],
    // The folder may hold a course's other pages and apps, so only our own files are answered or removed.
    navigateFallback: null,
    cleanupOutdatedCaches: false,
    ignoreURLParametersMatching: [/./],
  },
});

/** libheif (LGPL) and mediabunny (MPL) ship unchanged, with their licences beside them. */
const licences: Plugin = {
  name: 'licences',
  generateBundle() {
    for (const [name, path] of Object.entries(LICENCES))
      this.emitFile({ type: 'asset', fileName: `assets/${name}-LICENSE.txt`, source: readFileSync(path) });
  },
};

/** The matcher's WebAssembly is a few kilobytes, so it is compiled into the worker's own script. */
const kernels = (): Plugin => ({
  name: 'kernels',
  resolveId: (id) => (id === 'virtual:kernels' ? `\0${id}` : null),
  load: async (id) =>
    id === '\0virtual:kernels'
      ? `export default new Uint8Array([${(await compileKernels()).join()}]);`
      : null,
});

export default defineConfig(({ mode }) => ({
  // Relative URLs let one build run from any host or sub-path.
  base: './',
  plugins: [react(), kernels(), mode === 'one-file' ? oneFile() : [offline, licences, oneFileOnRequest()]],
  // A library first met inside a worker could make the dev server reload the page in mid-import.
  optimizeDeps: { entries: ['index.html', 'app/**/*.worker.ts'] },
  worker: { format: 'es', plugins: () => [kernels()] },
  build: {
    outDir: 'dist/app',
    chunkSizeWarningLimit: 1200,
    // jsPDF asks for these only to draw HTML, and the lab gives it SVG.
    rolldownOptions: { external: ['html2canvas', 'dompurify', 'canvg'] },
  },
  test: {
    include: ['{src,app,lint}/**/*.test.ts'],
    testTimeout: 120_000,
    // Loading and warming up the solvers afresh for each file would take most of the run.
    isolate: false,
    restoreMocks: true,
    maxWorkers: '100%',
  },
}));
