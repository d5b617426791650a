import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';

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
    globPatterns: ['**/*.{html,js,css,svg,woff2,json,jpg}'],
    // OpenCV and libheif are several times the size of all the rest. The photo worker keeps them once used.
    globIgnores: ['**/opencv*', '**/libheif*'],
    // The folder may hold a course's other pages and apps, so only our own files are answered or removed.
    navigateFallback: null,
    cleanupOutdatedCaches: false,
    ignoreURLParametersMatching: [/./],
  },
});

/** libheif is under the LGPL, so it ships unchanged in a file of its own, with its licence beside it. */
const heifLicence: Plugin = {
  name: 'libheif-licence',
  generateBundle() {
    const source = readFileSync('node_modules/libheif-js/libheif-wasm/LICENSE');
    this.emitFile({ type: 'asset', fileName: 'assets/libheif-LICENSE.txt', source });
  },
};

export default defineConfig({
  // Relative URLs let one build run from any host or sub-path.
  base: './',
  plugins: [react(), offline, heifLicence],
  // A library first met inside a worker could make the dev server reload the page in mid-import.
  optimizeDeps: { entries: ['index.html', 'app/**/*.worker.ts'] },
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1200 },
  test: { include: ['{src,app,lint}/**/*.test.ts'], testTimeout: 120_000 },
});
