import { chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../e2e/browser.ts';

const serve = (outDir: string) =>
  preview({ logLevel: 'error', build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });

/**
 * Builds and serves the app, and gives `measure` a blank 1440×900 page and the app's address. FOCAL_LAB_BUILD names
 * a build to use instead, and FOCAL_LAB_OTHER_BUILD one to compare with. There is no GPU, since the frames of an
 * emulated one would swamp the time of everything else.
 */
export async function withApp(measure: (page: Page, url: string, otherUrl?: string) => Promise<void>) {
  const { FOCAL_LAB_BUILD, FOCAL_LAB_OTHER_BUILD } = process.env;
  if (!FOCAL_LAB_BUILD) await build({ logLevel: 'error' });
  const builds = [FOCAL_LAB_BUILD ?? 'dist/app', ...(FOCAL_LAB_OTHER_BUILD ? [FOCAL_LAB_OTHER_BUILD] : [])];
  const servers = await Promise.all(builds.map(serve));
  const [url, otherUrl] = servers.map(({ resolvedUrls }) => resolvedUrls!.local[0]);
  const options = launchOptions();
  const args = [...options.args, '--enable-precise-memory-info', '--disable-3d-apis', '--disable-gpu'];
  const browser = await chromium.launch({ ...options, args });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
    // tsx names functions through this helper, also inside those that are sent to the page.
    await page.addInitScript('globalThis.__name = (value) => value');
    await measure(page, url, otherUrl);
  } finally {
    await browser.close();
    await Promise.all(servers.map((server) => server.close()));
  }
}
