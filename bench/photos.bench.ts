import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { focalError } from '../src/analysis/metrics.ts';
import { readPairFile } from '../src/formats/pair-file.ts';
import { criticality } from '../src/geometry/criticality.ts';
import { withApp } from './browser.ts';

// Each folder in FOLDER holds 1.jpg, 2.jpg and pair.json. The page gets only the photos and whether they
// share a camera. The time runs from choosing the files to every method's answer, loading OpenCV included.
// The CPU time is that of all the browser's threads, and depends little on what else the machine is doing.
const [folder] = process.argv.slice(2);
if (!folder) console.log('No folder was given (npm run bench -- photos FOLDER), so these are the examples.');
const root = folder ?? 'public/examples';
const names = readdirSync(root).filter((name) => existsSync(join(root, name, 'pair.json')));
if (names.length === 0) throw new Error(`No folder in ${root} holds a pair.json.`);

const rows: Record<string, Record<string, string | number>> = {};
await withApp(async (page, url) => {
  page.setDefaultTimeout(120_000);
  const button = (name: string) => page.getByRole('button', { name });
  const solved = page.locator('.workbench[data-pending="false"]');
  const browser = await page.context().browser()!.newBrowserCDPSession();
  const cpuSeconds = async () => {
    const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  await page.goto(`${url}#view=data`);
  for (const name of names) {
    const { sharedCamera, truth } = readPairFile(name, readFileSync(join(root, name, 'pair.json')));
    // A fresh page for each pair, so that no work on the last one is still running.
    await page.reload();
    await page.locator('.data-welcome').waitFor();
    const [cpuStart, start] = [await cpuSeconds(), performance.now()];
    await page
      .locator('input[type=file]')
      .setInputFiles(['1.jpg', '2.jpg'].map((file) => join(root, name, file)));
    await page.locator('.workbench, [role=alert]').waitFor();
    if (await page.locator('[role=alert]').isVisible()) {
      rows[name] = { matches: 0 };
      continue;
    }
    if (sharedCamera) await page.locator('[data-control=sharedCamera] input').dispatchEvent('click');
    await solved.waitFor();
    const [seconds, cpu] = [(performance.now() - start) / 1000, (await cpuSeconds()) - cpuStart];

    const download = page.waitForEvent('download');
    await button('Results JSON').click();
    const { results } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
    const row = (rows[name] = {
      criticality: truth?.pose ? criticality(truth.pose, sharedCamera).measure.toFixed(3) : '',
      matches: /[\d,]+(?= match)/.exec(await page.locator('.data-names').innerText())?.[0] ?? '',
      seconds: seconds.toFixed(1),
      'CPU s': cpu.toFixed(1),
    });
    for (const { method, status, cameras } of results) {
      const errors = truth?.cameras.map(({ f }, index) => focalError(cameras?.[index].f, f));
      const worse = errors ? `${(100 * Math.max(...errors)).toFixed(1)}%` : `${cameras?.[0].f.toFixed(0)} px`;
      row[method] = cameras ? worse : status;
    }
    await button('Clear the data').click();
    await button('Undo clear').waitFor();
  }
});
console.log('The error of the worse focal length, or f₁ where there is no truth:');
console.table(rows);
