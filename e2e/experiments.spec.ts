import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { evaluationInputs, evaluationJob } from '../src/experiments/evaluation.ts';
import { runJob } from '../src/experiments/job.ts';
import { paperExperiment } from '../src/experiments/paper.ts';
import { sweepJob } from '../src/experiments/sweep.ts';
import { accuracyTable, sampleTable } from '../src/experiments/tables.ts';
import { writeCsv } from '../src/formats/export/csv.ts';
import { pairFromJson } from '../src/formats/read/pair-file.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import { expectAccessible, slider, table, test, withoutWebGL } from './page.ts';

const open = (page: Page, keys: string) => page.goto(`#v=1&view=experiments&${keys}`);
const done = (page: Page) => expect(page.getByText(/^Done in/)).toBeVisible();
const picker = (page: Page) => page.getByRole('button', { name: /^Open in Explore/ });

async function saved(page: Page, button: string | RegExp) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  return readFileSync(await (await download).path());
}

async function dropText(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Engines differ in the last bits of sin and log, so numbers are compared to four digits. */
function expectSameCsv(actual: Buffer, rows: Parameters<typeof writeCsv>[0]) {
  const cells = (text: string) =>
    text.split(/[,\n]/).map((cell) => (cell.includes('.') && Number(cell)) || cell);
  const near = (cell) =>
    typeof cell === 'number' ? expect.closeTo(cell, 3 - Math.log10(Math.abs(cell))) : cell;
  expect(cells(actual.toString())).toEqual(cells(`\ufeff${writeCsv(rows)}`).map(near));
}

test.beforeEach(({ page }) => withoutWebGL(page));

test('a box plot has the command’s samples, exports itself, and opens a sample in Explore', async ({
  page,
}) => {
  await open(page, 'exp.name=y&exp.samples=12&exp.methods=iterative,bougnoux&exp.set.noise=0.5');
  await done(page);
  await expect(page.getByText(/^At height y = 0, Iterative has .* error in f₁/)).toBeVisible();
  const sweep = paperExperiment('y', {
    samples: 12,
    methods: ['iterative', 'bougnoux'],
    settings: { noise: 0.5 },
  });
  expectSameCsv(await saved(page, 'Samples CSV'), sampleTable('y', sweep, runJob(sweepJob(sweep))));

  const svg = (await saved(page, /as SVG/)).toString();
  for (const text of ['Bougnoux', 'Truth', '12 samples', 'Failed (%)']) expect(svg).toContain(text);
  expect(svg).not.toMatch(/var\(|NaN/);
  expect((await saved(page, /as PNG/)).subarray(1, 4).toString()).toBe('PNG');
  await expectAccessible(page);

  await picker(page).focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
  const name = await picker(page).getAttribute('aria-label');
  expect(name).toContain('Bougnoux, Height y 200');
  const f1 = /Sample \d+: ([\d.]+) px/.exec(name)[1];
  await page.keyboard.press('Enter');
  await expect(table(page).getByRole('row', { name: /Bougnoux/ })).toContainText(f1);
  await page.goBack();
  await done(page);
});

test('a long run streams and cancels, and one past the limit is refused', async ({ page }) => {
  await open(page, 'exp.name=prior&exp.samples=5000');
  await expect(page.locator('.experiment-box text').first()).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText(/^Cancelled at/)).toBeVisible();
  await expect(page.locator('.run-takeaway')).toBeEmpty();
  await expect(page.getByText(/^Unfinished: \d+% of 5,000 samples/)).toBeVisible();
  await open(page, 'exp.name=best-weight&exp.samples=5000&exp.colour=red');
  await expect(page.getByText(/245000 scenes, and the limit is 50000/)).toBeVisible();
  await expect(page.getByText(/“exp.colour=red” is not a setting/)).toBeVisible();
});

test('a sweep outlives a visit to another experiment, and real pairs are not promised in a link', async ({
  page,
}) => {
  await open(page, 'exp.name=own&exp.samples=2');
  await page.getByRole('combobox', { name: 'Across' }).selectOption('noise');
  await page.getByRole('button', { name: 'Your real pairs' }).click();
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('A link cannot carry');
  await page.keyboard.press('Escape');
  await page.goBack();
  await expect(page.getByRole('combobox', { name: 'Across' })).toHaveValue('noise');
  await page.getByRole('button', { name: 'Your real pairs' }).click();
  await page.getByRole('button', { name: 'A sweep of your own' }).click();
  await expect(page.getByRole('combobox', { name: 'Across' })).toHaveValue('noise');
});

test('on a phone, the heat map starts from Explore, names the best weight and opens a cell', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, 'y=25&exp.name=y&exp.samples=1');
  await page.getByRole('combobox', { name: 'Experiment' }).selectOption('own');
  await expect(page).toHaveURL(/exp.name=own&exp.set.y=25/);
  await expect(page.getByText(/Explore had: C\(0°, 25\), whose axes miss by 25 units/)).toBeVisible();
  await open(
    page,
    'exp.name=best-weight&exp.set.y=25&exp.samples=9&exp.x=priorError,0,0,2&exp.y=wf,1e-6,1,2',
  );
  await done(page);
  // With the true focal lengths as priors, the heaviest weight must win.
  await expect(page.getByText(/does best overall at a focal weight of 1:/)).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expectAccessible(page);
  await picker(page)
    .first()
    .click({ position: { x: 20, y: 10 } });
  await expect(page).toHaveURL(/#v=2&lab=1&y=25&.*seed=\d+&p1=600&p2=400&wf=1&house=0/);
});

test('a method run on the saved scenes joins the plot, the table and the sentence', async ({ page }) => {
  await open(page, 'exp.name=y&exp.samples=4&exp.methods=bougnoux&exp.metric=focalError');
  const files = Object.values(unzipSync(await saved(page, 'Save the scenes')));
  const pairs = files.map((bytes) => JSON.parse(strFromU8(bytes)));
  const rows = pairs.slice(1).map(({ id, truth }) => `${id},<b>Mine,${1.01 * truth.cameras[0].f},400`);
  const drop = (...lines: string[]) => dropText(page, 'mine.csv', ['id,method,f1,f2', ...lines].join('\n'));
  await drop(...rows);
  await expect(page.getByText(/^At height y = \d+, <b>Mine has .* focal error.* 0.99%/)).toBeVisible();
  await expect(page.getByRole('figure').getByRole('listitem').nth(1)).toHaveText('<b>Mine');
  await page.getByText('The numbers').click();
  await expect(page.getByRole('row', { name: /^Height y 300/ })).toContainText('0.99% (1 failed)14.3%');
  expect(String(await saved(page, 'Quartiles CSV'))).toContain('y,300,<b>Mine,');

  await drop(rows[0].replace('y-', 'noise-'));
  await expect(page.getByText(/line 2: .* is of the experiment “noise”/)).toBeVisible();
  const seed = page.getByRole('textbox', { name: 'Seed' });
  for (const [value, text] of [
    ['2', /Your results are for other scenes/],
    ['1', /a row for 23 of 24 scenes/],
  ] as const) {
    await seed.fill(value);
    await seed.blur();
    await expect(page.getByText(text)).toBeVisible();
  }
});

test('convergence, the real-focal check and the speed table show their numbers', async ({ page }) => {
  await open(page, 'exp.name=convergence&exp.samples=10');
  await expect(page.getByRole('row', { name: /Iterative, ε = 10⁻⁶/ })).toContainText('100.0%');
  await open(page, 'exp.name=real-focal&exp.samples=2');
  await expect(page.getByRole('row', { name: /^2000/ })).toContainText(/[1-9]\d+ of \d{4} \(\d+%\)/);
  await open(page, 'exp.name=speed&exp.samples=10&exp.methods=iterative');
  await expect(page.getByRole('row', { name: /Iterative on [\d.]+ [\d.]+/ })).toBeVisible();
});

test('a folder dropped on Explore gives the command’s table and the error curves', async ({
  page,
}, testInfo) => {
  const folder = testInfo.outputPath('pairs');
  mkdirSync(join(folder, 'more'), { recursive: true });
  const pairs = ['a.json', 'more/b.json'].map((name, seed) => {
    const sharedCamera = seed === 1;
    const { images, matches, truth } = createScene({ ...DEFAULT_SETTINGS, seed, sharedCamera });
    const json = { sharedCamera, images, matches, truth: { cameras: truth.cameras, ...truth.pose } };
    writeFileSync(join(folder, name), JSON.stringify(json));
    return pairFromJson(name, json);
  });
  writeFileSync(join(folder, 'broken.json'), '{');
  await page.goto('#v=1');
  await expect(page.getByRole('table', { name: 'Estimates' })).toBeVisible();
  const browser = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await browser.send('Input.dispatchDragEvent', { type, x: 700, y: 100, data });
  }
  await expect(page.getByText(/1 file left out.*broken.json: not valid JSON/)).toBeVisible();
  await done(page);
  const inputs = evaluationInputs(pairs);
  expectSameCsv(await saved(page, 'Table CSV'), accuracyTable(inputs, runJob(evaluationJob(inputs))));
  await expect(page.getByRole('figure')).toHaveCount(4);
});

test('the map refines, and its marker moves the rig by pointer and by keyboard', async ({ page }) => {
  await page.goto('#v=1&tab=map&methods=iterative');
  const map = page.getByRole('figure', { name: 'Degeneracy map' });
  await expect(map).toContainText(/(13 × 13|25 × 25) rigs/);
  await expect(map.locator('figcaption')).toContainText(
    /Bougnoux: \d\.\d% over most of the plane, 100.0% at worst/,
  );
  const marker = map.getByRole('button', { name: /^The rig on Bougnoux/ });
  const panel = await map.locator('.map-plane').first().boundingBox();
  await marker.hover();
  await page.mouse.down();
  await page.mouse.move(panel.x + 0.75 * panel.width, panel.y + 0.75 * panel.height);
  await page.mouse.up();
  const height = slider(page, 'Height');
  const dropped = Number(await height.inputValue());
  expect(Math.abs(dropped + 200)).toBeLessThan(8);
  expect(Number(await slider(page, 'Tilt').inputValue())).toBeCloseTo(10, 0);
  await marker.press('ArrowUp');
  expect(Number(await height.inputValue())).toBeGreaterThan(dropped);
});
