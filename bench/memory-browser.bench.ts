import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { withApp } from './browser.ts';

// `npm run bench -- memory-browser [FILE…]`: the page's peak memory and the time from choosing files to the answer.
// Without files, twenty 12-megapixel photos are drawn. A folder stands for the photos in it; give a video and a
// folder of its frames to compare the two in one run. The memory is the high-water mark of the resident set of the
// page's process, workers included, which Linux alone reports.
const [WIDTH, HEIGHT, COUNT] = [4032, 3024, 20];

/** A wall of blots behind a nearer one, seen from a camera that steps sideways. */
async function drawPhotos(page: Page, folder: string): Promise<void> {
  for (let step = 0; step < COUNT; step++) {
    const url = await page.evaluate(
      ([width, height, shift]) => {
        const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
        let seed = 1;
        const random = () => (seed = (16807 * seed) % 2147483647) / 2147483647;
        for (let blot = 0; blot < 30_000; blot++) {
          const [x, y] = [2 * width * random(), height * random()];
          context.fillStyle = `hsl(${360 * random()} 40% ${15 + 70 * random()}%)`;
          const nearness = 1 + y / height + 0.3 * Math.sin(x / 700);
          context.fillRect(x - nearness * shift, y, 15 + 70 * random(), 15 + 70 * random());
        }
        return context.canvas.toDataURL('image/jpeg', 0.92);
      },
      [WIDTH, HEIGHT, 70 * step],
    );
    writeFileSync(join(folder, `${step}.jpg`), url.split(',')[1], 'base64');
  }
}

async function measure(blank: Page, url: string, files: string[]) {
  const browser = blank.context().browser()!;
  const devTools = await browser.newBrowserCDPSession();
  const renderers = async () =>
    (await devTools.send('SystemInfo.getProcessInfo')).processInfo
      .filter(({ type }) => type === 'renderer')
      .map(({ id }) => id);
  const page = await browser.newPage({ viewport: blank.viewportSize(), serviceWorkers: 'block' });
  await page.goto(`${url}#view=data`);
  await page.locator('.data-welcome').waitFor();
  await page.waitForTimeout(2000);
  const start = performance.now();
  await page.locator('input[type=file]').setInputFiles(files);
  await page.locator('[data-pending="false"]').waitFor({ timeout: 600_000 });
  const seconds = Number(((performance.now() - start) / 1000).toFixed(1));
  await page.waitForTimeout(3000);
  const peakOf = (id: number) =>
    Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) * 1.024e-3;
  const peak = Math.max(...(await renderers()).map(peakOf));
  const answer = await page.locator('.lens-value, .lens-interval').allInnerTexts();
  await page.context().close();
  return { seconds, 'peak MB': Math.round(peak), f: answer.slice(0, 2).join(', ') };
}

await withApp(async (page, url, otherUrl) => {
  const drawn = mkdtempSync(join(tmpdir(), 'focal-lab-'));
  const inputs = process.argv.length > 2 ? process.argv.slice(2) : [drawn];
  if (inputs[0] === drawn) {
    const studio = await page.context().browser()!.newPage();
    await studio.evaluate('globalThis.__name = (value) => value');
    await drawPhotos(studio, drawn);
    await studio.context().close();
  }
  const rows = {};
  for (const input of inputs) {
    const files = /\.\w+$/.test(input) ? [input] : readdirSync(input).map((name) => join(input, name));
    rows[input] = await measure(page, url, files);
    if (otherUrl) rows[`${input}, other build`] = await measure(page, otherUrl, files);
  }
  console.table(rows);
  rmSync(drawn, { recursive: true });
});
