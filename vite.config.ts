import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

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
    // OpenCV is several times the size of all the rest, so it is kept only once it has been used.
    globIgnores: ['**/opencv*'],
    runtimeCaching: [
      {
        urlPattern: /\/assets\/opencv[^/]*$/,
        handler: 'CacheFirst',
        options: { cacheName: 'focal-lab-matcher', expiration: { maxEntries: 6 } },
      },
    ],
  },
});

export default defineConfig({
  // Relative URLs let one build run from any host or sub-path.
  base: './',
  plugins: [react(), offline],
  // A library first met inside a worker could make the dev server reload the page in mid-import.
  optimizeDeps: { entries: ['index.html', 'app/**/*.worker.ts'] },
  worker: { format: 'es' },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1200 },
  test: { include: ['{src,app,lint}/**/*.test.ts'], testTimeout: 120_000 },
});
