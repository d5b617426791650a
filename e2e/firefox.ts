import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { after, afterEach, test } from 'node:test';
import { launch } from 'puppeteer-core';
import { preview } from 'vite';
import { calibrate } from '../src/calibration/calibrate.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { ROOM_FOCAL, ROOM_PHOTOS } from '../test/rendered-photos.ts';
import { onPath } from './browser.ts';

// `npm run test:firefox`: a short pass over the build in a stock Firefox, which Playwright cannot drive.
const executablePath =
  process.env.FOCAL_LAB_FIREFOX ??
  [
    ...onPath(['firefox', 'firefox-esr']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ].find(existsSync);
assert(
  executablePath,
  'Install Firefox (on Debian: sudo apt-get install firefox-esr), or set FOCAL_LAB_FIREFOX to its path.',
);
const outDir = process.env.FOCAL_LAB_BUILD ?? 'dist/app';
assert(existsSync(outDir), 'The app is not built; run npm run build:app.');

const server = await preview({
  base: '/course/lab/',
  build: { outDir },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await launch({
  browser: 'firefox',
  executablePath,
  defaultViewport: { width: 1280, height: 720 },
});
const page = await browser.newPage();
page.setDefaultTimeout(90_000);
const faults = [];
page.on('pageerror', (error) => faults.push(error.message));

afterEach(() => assert.deepEqual(faults.splice(0), []));
after(() => Promise.all([browser.close(), server.close()]));

async function open(fragment) {
  await page.goto('about:blank');
  await page.goto(server.resolvedUrls.local[0] + fragment);
}
const named = (role, name) => page.waitForSelector(`::-p-aria([name="${name}"][role="${role}"])`);
const press = async (name) => (await named('button', name)).click();
const shows = (text) => page.waitForSelector(`::-p-text(${text})`);
const choose = async (...paths) => (await page.waitForSelector('input[type=file]')).uploadFile(...paths);

/** The text of the file that a button saves. */
async function saved(name) {
  await page.evaluate(() => {
    // Only the click that would write to the disk is replaced.
    HTMLAnchorElement.prototype.click = function () {
      window.savedText = fetch(this.href).then((response) => response.text());
    };
  });
  await press(name);
  return (await page.waitForFunction(() => window.savedText)).jsonValue();
}

void test('the first screen shows estimates, which follow a slider', async () => {
  await open('');
  const table = await named('table', 'Estimates');
  await page.waitForFunction((element) => /\d{3}/.test(element.textContent), {}, table);
  const before = await table.evaluate((element) => element.textContent);
  const sliders = await page.$$('::-p-aria([role="slider"])');
  const labels = await Promise.all(
    sliders.map((slider) => slider.evaluate((input) => input.ariaLabel ?? input.labels?.[0]?.textContent)),
  );
  await sliders[labels.findIndex((label) => label?.startsWith('Height'))].press('End');
  await page.waitForFunction((element, old) => element.textContent !== old, {}, table, before);
  assert.doesNotMatch(await page.$eval('body', (body) => body.innerText), /NaN/);
});

void test('a lesson does its task and goes on to the next step', async () => {
  await open('#v=1&view=lessons&lesson.n=1&lesson.step=1');
  for (const step of ['turn-a-page', 'two-photos-one-matrix']) {
    await press('Show me');
    await (await (await named('navigation', 'Steps')).$$('button')).at(-1).click();
    await page.waitForFunction((key) => location.hash.includes(key), {}, `lesson.at=${step}`);
  }
  await named('button', 'Show me');
});

void test('an experiment runs on the workers', async () => {
  await open('#v=1&view=experiments&exp.name=y&exp.samples=12&exp.methods=iterative,bougnoux');
  await shows('Done in');
  assert.match(await saved('Samples CSV'), /\nbougnoux,|,bougnoux,/);
});

void test('two photos give matches from which their focal length follows', async () => {
  await open('#v=1&view=data');
  await choose('public/examples/leuven/1.jpg', 'public/examples/leuven/2.jpg');
  const { views, pairs } = JSON.parse(await saved('Save session')).project;
  const [priors, { matches }] = [views.map(defaultPrior), pairs[0]];
  const [{ f }] = calibrate({ method: 'refined', priors, matches, sharedCamera: true }).cameras;
  assert(Math.abs(f / 652 - 1) < 0.1, `f is ${f}`);
});

void test('three photos are calibrated together', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'focal-lab-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const paths = ROOM_PHOTOS.map((photo, index) => {
    writeFileSync(join(folder, `${index}.jpg`), photo);
    return join(folder, `${index}.jpg`);
  });
  await choose(...paths);
  await shows('Photo 3');
  await press('Export');
  const { cameras } = JSON.parse(await saved('Results JSON'));
  await page.keyboard.press('Escape');
  for (const { f } of cameras) assert(Math.abs(f / ROOM_FOCAL - 1) < 0.05, `f is ${f}`);
});

void test('the one file works from the disk, with its workers and its photo matching', async () => {
  await page.goto(`${pathToFileURL('dist/focal-lab.html').href}#v=2&view=data`);
  await (await page.waitForSelector('.data-examples button')).click();
  await shows('Both photos');
  await press('Export');
  const { results } = JSON.parse(await saved('Results JSON'));
  const [{ f }] = results.find(({ method }) => method === 'refined').cameras;
  assert(Math.abs(f / 652 - 1) < 0.1, `f is ${f}`);
  await open('#v=1&view=data');
});

void test('a HEIC photo is decoded, and a JPEG that is cut short is refused', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'focal-lab-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const whole = readFileSync('public/examples/books/1.jpg');
  writeFileSync(join(folder, 'upload.jpg'), whole.subarray(0, 0.6 * whole.length));
  // The first failure by name is the one reported, so the HEIC has passed when the JPEG fails.
  await choose('test/fixtures/formats/tiled-sideways.heic', join(folder, 'upload.jpg'));
  await shows('cut short');
  assert.match(await page.$eval('[role=alert]', (alert) => alert.textContent), /^upload\.jpg/);
});
