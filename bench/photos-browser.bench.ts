import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { median } from '../src/math/statistics.ts';
import { withApp } from './browser.ts';
import { pairFolders } from './photo-pairs.ts';
import { rounded } from './scores.ts';

// `npm run bench -- photos-browser [FOLDER]`: the time from choosing two photos to the answer on the page.
// FOCAL_LAB_OTHER_BUILD names a second build, which takes turns with this one on every pair.
// Each run has a new browser context, so nothing is cached or compiled. The files are chosen after PAUSE_MS,
// about the least that a person needs to find them; FOCAL_LAB_PAUSE=0 leaves no time to warm up.
// The CPU time is that of all the browser's threads, pause included, and depends little on the machine's load.
const PAUSE_MS = Number(process.env.FOCAL_LAB_PAUSE ?? 2000);
const ROUNDS = 3;
const folders = pairFolders(process.argv[2] ?? 'public/examples');

async function timeOnce(blank: Page, url: string, folder: string) {
  const browser = blank.context().browser()!;
  const page = await browser.newPage({ viewport: blank.viewportSize(), serviceWorkers: 'block' });
  const devTools = await browser.newBrowserCDPSession();
  async function cpuSeconds() {
    const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  }
  await page.goto(`${url}#view=data`);
  await page.locator('.data-welcome').waitFor();
  const cpuStart = await cpuSeconds();
  await page.waitForTimeout(PAUSE_MS);
  // Timed in the page, since Playwright looks only now and then.
  await page.evaluate(`window.answered = new Promise((resolve) => {
    let start;
    addEventListener('change', () => (start = performance.now()), true);
    new MutationObserver(() => {
      if (document.querySelector('[data-pending="false"], [role=alert]')) resolve(performance.now() - start);
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
  }), null`);
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles(['1.jpg', '2.jpg'].map((file) => join(folder, file)));
  const seconds = (await page.evaluate<number>('window.answered')) / 1000;
  const cpu = (await cpuSeconds()) - cpuStart;
  await page.context().close();
  return { seconds, cpu };
}

await withApp(async (page, url, otherUrl) => {
  const rows: Record<string, Record<string, number>> = {};
  for (const folder of folders) {
    const urls = otherUrl ? [url, otherUrl] : [url];
    const runs = urls.map((): { seconds: number; cpu: number }[] => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [build, address] of urls.entries()) runs[build].push(await timeOnce(page, address, folder));
    const [own, other] = runs.map((times) => ({
      seconds: rounded(median(times.map(({ seconds }) => seconds)), 2),
      cpu: rounded(median(times.map(({ cpu }) => cpu)), 2),
    }));
    rows[folder.split(/[/\\]/).at(-1)!] = {
      seconds: own.seconds,
      'CPU s': own.cpu,
      ...(other && {
        'other, s': other.seconds,
        'other, CPU s': other.cpu,
        ratio: rounded(own.seconds / other.seconds, 2),
        'CPU ratio': rounded(own.cpu / other.cpu, 2),
      }),
    };
  }
  console.table(rows);
});
