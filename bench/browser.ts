import { chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../e2e/browser.ts';

/**
 * Builds and serves the app, and gives `measure` a blank 1440×900 page and the app's address.
 * FOCAL_LAB_BUILD names a build to use instead. Without `webgl` there is no GPU, since the frames of an emulated
 * one would swamp the time of everything else.
 */
export async function withApp(measure: (page: Page, url: string) => Promise<void>, { webgl = false } = {}) {
  const outDir = process.env.FOCAL_LAB_BUILD ?? 'dist/app';
  if (!process.env.FOCAL_LAB_BUILD) await build({ logLevel: 'error' });
  const server = await preview({
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const options = launchOptions();
  const args = [
    ...options.args,
    '--enable-precise-memory-info',
    ...(webgl ? [] : ['--disable-3d-apis', '--disable-gpu']),
  ];
  const browser = await chromium.launch({ ...options, args });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    // tsx names functions through this helper, also inside those that are sent to the page.
    await page.addInitScript('globalThis.__name = (value) => value');
    await measure(page, server.resolvedUrls!.local[0]);
  } finally {
    await browser.close();
    await server.close();
  }
}
