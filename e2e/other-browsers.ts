import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after, afterEach, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { preview } from 'vite';
import { calibrate } from '../src/calibration/calibrate.ts';
import { defaultPrior } from '../src/geometry/camera.ts';
import { ROOM_FOCAL, ROOM_PHOTOS } from '../test/rendered-photos.ts';
import { DRIVERS } from './drivers.ts';

// `npm run test:firefox` and `npm run test:webkit`: one short pass over the build, in a stock browser.
const PATIENCE_MS = 120_000;
const outDir = process.env.FOCAL_LAB_BUILD ?? 'dist/app';
assert(existsSync(outDir), 'The app is not built; run npm run build:app.');

const browser = await DRIVERS[process.argv[2]]();
const server = await preview({
  base: '/course/lab/',
  build: { outDir },
  preview: { host: '127.0.0.1', port: 0 },
});

/** tsx names functions through `__name`, also inside those that are sent to the page. */
const inPage = (act, ...args) =>
  browser.run(`((__name) => (${act})(...${JSON.stringify(args)}))((value) => value)`);

/** The first result in the page that is not false or empty. */
async function until(act, ...args) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await setTimeout(200)) {
    const result = await inPage(act, ...args);
    if (result) return result;
  }
  assert.fail(
    `Waited in vain for ${JSON.stringify(args)}. The page says: ${await inPage(() => document.body.innerText)}`,
  );
}

const faults = [];
const collectFaults = async () => faults.push(...(await inPage(() => globalThis.faults?.splice(0) ?? [])));

afterEach(async () => {
  await collectFaults();
  assert.deepEqual(faults.splice(0), []);
});
after(() => Promise.all([browser.close(), server.close()]));

async function open(fragment, address = server.resolvedUrls.local[0]) {
  await collectFaults();
  await browser.goto('about:blank');
  await browser.goto(address + fragment);
  await inPage(() => {
    globalThis.faults = [];
    addEventListener('error', ({ message }) => globalThis.faults.push(message));
    addEventListener('unhandledrejection', ({ reason }) => globalThis.faults.push(String(reason)));
  });
}

const textOf = (selector, pattern = '.') =>
  until(
    (query, wanted) => {
      const text = document.querySelector(query)?.textContent ?? '';
      return new RegExp(wanted).test(text) && text;
    },
    selector,
    pattern,
  );
const shows = (pattern) => textOf('body', pattern);

/** Clicks the first enabled button whose text starts so. */
const press = (name, selector = 'button') =>
  until(
    (start, query) => {
      const button = [...document.querySelectorAll<HTMLButtonElement>(query)].find(
        ({ textContent, disabled }) => !disabled && textContent.trim().startsWith(start),
      );
      button?.click();
      return Boolean(button);
    },
    name,
    selector,
  );

const choose = (files: Record<string, Buffer>) =>
  until(
    (encoded) => {
      const [input, transfer] = [
        document.querySelector<HTMLInputElement>('input[type=file]'),
        new DataTransfer(),
      ];
      if (!input) return false;
      for (const [name, base64] of encoded)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      input.files = transfer.files;
      return input.dispatchEvent(new Event('change', { bubbles: true }));
    },
    Object.entries(files).map(([name, bytes]) => [name, bytes.toString('base64')]),
  );

/** The text of the file that a button saves. */
async function saved(name) {
  await inPage(() => {
    globalThis.savedText = '';
    // Only the click that would write to the disk is replaced.
    HTMLAnchorElement.prototype.click = function () {
      void fetch(this.href).then(async (response) => (globalThis.savedText = await response.text()));
    };
  });
  await press(name);
  return until(() => globalThis.savedText);
}

void test('the first screen shows estimates, which follow a slider', async () => {
  await open('#v=2');
  const table = 'table[aria-label=Estimates]';
  const before = await textOf(table, '\\d{3}');
  await inPage(() => {
    const slider = document.querySelector('[data-control=y] input[type=range]');
    // React ignores an input event unless the value was set past its own tracking of it.
    Reflect.set(HTMLInputElement.prototype, 'value', '400', slider);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await until((query, old) => document.querySelector(query).textContent !== old, table, before);
  assert.doesNotMatch(await shows('.'), /NaN/);
});

void test('a lesson does its task and goes on to the next step', async () => {
  await open('#v=1&view=lessons&lesson.n=1&lesson.step=1');
  for (const step of ['turn-a-page', 'two-photos-one-matrix']) {
    await press('Show me');
    await press('Next');
    await until((key) => location.hash.includes(key), `lesson.at=${step}`);
  }
  await shows('Show me');
});

void test('an experiment runs on the workers, and Weights draws its picture', async () => {
  await open('#v=1&view=experiments&exp.name=y&exp.samples=12&exp.methods=iterative,bougnoux');
  await shows('Done in');
  assert.match(await saved('Samples CSV'), /,bougnoux,/);
  await open('#v=2&view=weights&w.n=30');
  await shows('typical error.*has moved f');
});

void test('two photos give matches from which their focal length follows', async () => {
  await open('#v=1&view=data');
  await choose(
    Object.fromEntries(
      ['1.jpg', '2.jpg'].map((name) => [name, readFileSync(`public/examples/leuven/${name}`)]),
    ),
  );
  const { views, pairs } = JSON.parse(await saved('Save session')).project;
  const [priors, { matches }] = [views.map(defaultPrior), pairs[0]];
  const [{ f }] = calibrate({ method: 'refined', priors, matches, sharedCamera: true }).cameras;
  assert(Math.abs(f / 652 - 1) < 0.1, `f is ${f}`);
});

void test('three photos are calibrated together', async () => {
  await choose(Object.fromEntries(ROOM_PHOTOS.map((photo, index) => [`${index}.jpg`, photo])));
  await shows('Photo 3');
  await press('Export');
  const { cameras } = JSON.parse(await saved('Results JSON'));
  for (const { f } of cameras) assert(Math.abs(f / ROOM_FOCAL - 1) < 0.05, `f is ${f}`);
});

void test('the one file works from the disk, with its workers and its photo matching', async () => {
  const address = pathToFileURL('dist/focal-lab.html').href;
  await open('#v=2', address);
  await textOf('table[aria-label=Estimates]', '\\d{3}');
  await open('#v=2&view=data', address);
  await press('', '.data-examples button');
  // There, WebKit lets no worker read a file.
  if (process.argv[2] === 'webkit') {
    await shows('cannot read files in a page');
    return;
  }
  await shows('Both photos');
  await press('Export');
  const { results } = JSON.parse(await saved('Results JSON'));
  const [{ f }] = results.find(({ method }) => method === 'refined').cameras;
  assert(Math.abs(f / 652 - 1) < 0.1, `f is ${f}`);
});

void test('a HEIC photo is decoded, and a JPEG that is cut short is refused', async () => {
  await open('#v=1&view=data');
  const whole = readFileSync('public/examples/books/1.jpg');
  // The first failure by name is the one reported, so the HEIC has passed when the JPEG fails.
  await choose({
    'tiled-sideways.heic': readFileSync('test/fixtures/formats/tiled-sideways.heic'),
    'upload.jpg': whole.subarray(0, 0.6 * whole.length),
  });
  assert.match(await textOf('[role=alert]', 'cut short'), /^upload\.jpg/);
});
