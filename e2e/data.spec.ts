import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { transpose } from '../src/math/matrix3.ts';
import { fundamentalFromPose } from '../src/geometry/epipolar.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import { LEVEL_LABELS } from '../src/verdict.ts';
import { exifBlock, jpegWithExif, webpWithExif } from '../test/exif.ts';
import {
  button,
  drop,
  file,
  openYourData,
  pick,
  putInStorage,
  saved,
  savedBytes,
  savedProject,
  solved,
  summary,
} from './data-page.ts';
import { expectAccessible } from './page.ts';

const photo = (path: string) => file(path.replace('/', '-'), readFileSync(`public/examples/${path}`));
const heic = readFileSync('test/fixtures/formats/tiled-sideways.heic');
const lines = (rows: number[][], separator = ' ') => rows.map((row) => row.join(separator)).join('\n');

// Noise-free, so that a method gives the true 600 and 400 only if every convention is right.
const scene = createScene({ ...DEFAULT_SETTINGS, noise: 0, principalPointError: 0 });
const F = fundamentalFromPose(scene.truth.pose, scene.truth.cameras);
const matchesFile = file('<b>matches.csv', `x1,y1,x2,y2\n${lines(scene.matches, ',')}`);

const row = (page: Page, method: string) =>
  page.getByRole('table', { name: 'Estimates' }).getByRole('row', { name: method });
const expectTruth = (page: Page, method = 'Refined') =>
  expect(row(page, method)).toContainText(/(599\.[5-9]|600\.[0-4]).*(399\.[5-9]|400\.[0-4])/);

async function giveSizes(page: Page) {
  await page.getByLabel('Image width').fill('640');
  await page.getByLabel('Image height').fill('480');
}

async function openMatches(page: Page) {
  await pick(page, matchesFile);
  await giveSizes(page);
  await button(page, 'Use this data').click();
  await expectTruth(page);
}

test.beforeEach(openYourData);

test('two dropped photos give their focal length, every export and a session that reopens', async ({
  page,
  baseURL,
}) => {
  // It matches two photos and saves ten files.
  test.slow();
  const requests: string[] = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await drop(page, photo('leuven/2.jpg'), photo('leuven/1.jpg'));
  await expect(page.getByText('Prior f = 629 px. From EXIF: a 35 mm equivalent of 29 mm.')).toBeVisible();
  await expect(page.getByLabel('Same camera')).toBeChecked();
  const width = page.getByLabel('The prior f is good to about');
  await page.getByLabel('Without EXIF').check();
  await expect(page.getByRole('region', { name: 'What others say' })).toContainText('EXIF says 629 px');
  await expect(row(page, 'Prior')).toContainText('901.2');
  await page.getByLabel('Without EXIF').uncheck();
  // A poor prior, so that the answer cannot be the one from EXIF.
  await page.getByLabel('Prior f', { exact: true }).fill('900');
  await page.keyboard.press('Enter');
  await expect(row(page, 'Prior')).toContainText('900.0');
  await expect(width).toHaveValue('10');
  await page.keyboard.press('Control+z');
  await expect(row(page, 'Prior')).toContainText('629.');
  await page.keyboard.press('Control+Shift+Z');
  await expect(row(page, 'Prior')).toContainText('900.0');
  await width.fill('50');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('figure', { name: 'Evidence' })).toContainText(/prior.*EXIF/);

  const { results, sharedCamera } = JSON.parse(await saved(page, 'Results JSON'));
  const { cameras, intervals, verdict } = results.find(({ method }) => method === 'refined');
  const [{ f }] = cameras;
  expect(sharedCamera).toBe(true);
  expect(Math.abs(f / 652 - 1)).toBeLessThan(0.1);
  const lenses = page.getByRole('table', { name: 'Lenses' });
  const figures = [
    `${f.toFixed(0)} px${intervals[0].map((end) => end.toFixed(0)).join(' to ')}`,
    `${((f * 43.27) / Math.hypot(751, 563)).toFixed(1)} mm`,
    `${((360 / Math.PI) * Math.atan(375.5 / f)).toFixed(1)}°`,
  ];
  for (const figure of figures) await expect(lenses).toContainText(figure);
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(LEVEL_LABELS[verdict.level]);
  expect(await saved(page, 'COLMAP')).toMatch(new RegExp(`# Verdict: [^]*\\n1 \\w+ 751 563 ${f} `));
  expect(await saved(page, 'OpenCV YAML')).toContain(f.toExponential(16));
  expect(await saved(page, 'Points PLY')).toMatch(
    /Verdict: [^]*element vertex \d{3}\n[^]*property uchar red/,
  );
  const model = unzipSync(await savedBytes(page, 'COLMAP model'));
  expect(strFromU8(model['images.txt'])).toContain(' 1 leuven-2.jpg\n');

  await expect(row(page, 'Bougnoux')).toContainText(
    results.find(({ method }) => method === 'bougnoux').cameras[0].f.toFixed(1),
  );
  await expect(page.getByRole('application', { name: /^2 cameras and a surface/ })).toBeVisible();
  await page.getByRole('slider', { name: 'Assumed f₁' }).fill('1000');
  const [, wrong, right] = /miss by (\S+) px, against (\S+)/.exec(
    await page.getByText('then miss by').innerText(),
  );
  expect(Number(wrong)).toBeGreaterThan(3 * Number(right));
  await button(page, 'Report').click();
  await expect(page.getByRole('article')).toContainText(figures[0]);
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(1);
  await button(page, 'Back').click();

  const matched = (await savedProject(page)).pairs[0].matches;
  await button(page, 'Edit matches').click();
  for (const key of [']', 'Delete']) await page.getByRole('application', { name: /^Image 1/ }).press(key);
  const session = await saved(page, 'Save session');
  expect(JSON.parse(session).project.pairs[0].matches).toEqual(matched.slice(1));

  await page.reload();
  expect(JSON.parse(await saved(page, 'Save session'))).toEqual(JSON.parse(session));
  await button(page, 'Clear the data').click();
  await pick(page, file('renamed.txt', session));
  await expect(page.locator('.image-pane image')).toHaveCount(2);
  expect(JSON.parse(await saved(page, 'Save session'))).toEqual(JSON.parse(session));
  expect(requests.filter((url) => !url.startsWith(baseURL) && !/^(blob|data):/.test(url))).toEqual([]);
});

test('photos come upright, at their own size, and keep the matches that come with them', async ({ page }) => {
  const requests: string[] = [];
  page.context().on('request', (request) => requests.push(request.url()));
  // White, with a black quarter at the top left as stored.
  const [jpeg, webp] = await page.evaluate(() => {
    const context = Object.assign(document.createElement('canvas'), { width: 480, height: 640 }).getContext(
      '2d',
    );
    context.fillRect(0, 0, 480, 640);
    context.fillStyle = 'white';
    context.fill(new Path2D('M240 0H480V640H0V320H240z'));
    return ['image/jpeg', 'image/webp'].map((type) => context.canvas.toDataURL(type).split(',')[1]);
  });
  await pick(
    page,
    file('1.jpg', jpegWithExif(Buffer.from(jpeg, 'base64'), exifBlock({ 0x112: 6 }))),
    file('2.webp', webpWithExif(Buffer.from(webp, 'base64'), exifBlock({ 0x112: 8 }))),
    matchesFile,
  );
  await button(page, 'Use this data').click();
  await expectTruth(page);
  const blackCorners = () =>
    page.locator('.image-pane image').evaluateAll(async (images: SVGImageElement[]) => {
      const corners = ['top left', 'top right', 'bottom left', 'bottom right'];
      await Promise.all(images.map((image) => image.decode()));
      return images.map((image) => {
        const context = new OffscreenCanvas(2, 2).getContext('2d');
        context.drawImage(image, 0, 0, 2, 2);
        return corners.filter((_, at) => context.getImageData(0, 0, 2, 2).data[4 * at] < 100).join();
      });
    });
  await expect.poll(blackCorners).toEqual(['top right', 'bottom left']);
  expect(await saved(page, 'COLMAP')).toMatch(/\n1 \w+ 480 640 [^]*\n2 \w+ 480 640 /);
  expect(requests.filter((url) => url.includes('libheif'))).toEqual([]);

  await pick(page, file('1.jpg', heic), file('2.heic', heic), matchesFile);
  await button(page, 'Use this data').click();
  await expect(page.getByText('2× digital zoom')).toBeVisible();
  await expect.poll(blackCorners).toEqual(['top right', 'top right']);
});

test('a failed or cancelled import names its cause and keeps the data', async ({ page }) => {
  await openMatches(page);
  const failures = [
    [/a\.heic: the photo is damaged/, photo('books/1.jpg'), file('a.heic', heic.subarray(0, -400))],
    [/21 photos are more than the limit of 20/, ...Array(21).fill(photo('books/1.jpg'))],
    [
      /database\.db: .*(damaged|cut short)/,
      file('database.db', readFileSync('test/fixtures/colmap/database.db').subarray(0, 3000)),
    ],
    [
      /cut\.jpg: the photo is damaged/,
      photo('books/1.jpg'),
      file('cut.jpg', photo('books/2.jpg').buffer.subarray(0, 99)),
    ],
    [/newer/, file('s.json', '{"format": "focal-lab-session", "version": 4}')],
    [/do not seem to overlap/, photo('books/1.jpg'), photo('leuven/1.jpg')],
  ];
  for (const [message, ...files] of failures) {
    await pick(page, ...files);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  await expect(button(page, 'Match by hand')).toBeVisible();

  // The decoder never arrives, so the import is still running when it is cancelled.
  await page.evaluate(() => caches.delete('focal-lab-matcher'));
  await page.context().route(/libheif-bundle/, () => {});
  await pick(page, photo('books/1.jpg'));
  await expect(page.getByText('Now add the second')).toBeVisible();
  await pick(page, file('2.heic', heic));
  await expect(page.getByText('Loading the HEIC decoder: 0% downloaded')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await pick(page, file('F.txt', lines(F)));
  await page.getByRole('dialog').press('Escape');
  await expect(summary(page)).toContainText('<b>matches.csv 100 matches · 640×480');
  await expectTruth(page);

  await button(page, 'Clear the data').click();
  await button(page, 'Undo clear').click();
  await expectTruth(page);
});

test('a pasted F is made rank 2, found transposed beside its matches, and chosen among three', async ({
  page,
}) => {
  await openMatches(page);
  await button(page, 'Paste…').press('Enter');
  const rounded = transpose(F).map((entries) => entries.map((entry) => Number(entry.toPrecision(7))));
  await page.keyboard.insertText(`np.array(${JSON.stringify(rounded)})`);
  await button(page, 'Read').press('Enter');
  await button(page, 'Transpose F').click();
  await expect(page.getByRole('dialog')).toContainText(/F was made rank 2.*F fits the matches/);
  await button(page, 'Use this data').click();
  await expect(summary(page)).toContainText('100 matches and a given F');
  await solved(page);
  await button(page, 'Full lab').click();
  await expectTruth(page, 'Bougnoux');

  const centred = scene.truth.cameras.map(({ f }) => ({ f, cx: 0, cy: 0 }));
  const solutions = [...F, ...transpose(F), ...fundamentalFromPose(scene.truth.pose, centred)];
  await pick(page, file('seven-point.txt', lines(solutions)));
  await giveSizes(page);
  await page.getByRole('radio').last().check();
  await page.getByLabel('F is for').selectOption('centred');
  await button(page, 'Use this data').click();
  await expect(row(page, 'Refined')).toBeHidden();
  await expectTruth(page, 'Bougnoux');
  await button(page, 'Simple view').click();
  await expect(row(page, 'Guarded')).toBeVisible();
  await button(page, 'Export').click();
  await expect(button(page, 'Results JSON')).toBeEnabled();
  await expect(button(page, 'Points PLY')).toBeDisabled();
});

for (const [place, link, ready] of [
  ['another view', '#v=1', 'Estimates'],
  ['this view, embedded,', '#v=1&view=data&show.embed=1', 'Nothing leaves your browser'],
])
  test(`a file dropped on ${place} opens here`, async ({ page }) => {
    await page.goto('about:blank');
    await page.goto(link);
    await expect(page.getByText(ready).first()).toBeVisible();
    await drop(page, matchesFile);
    await giveSizes(page);
    await button(page, 'Use this data').click();
    await expect(summary(page)).toContainText('<b>matches.csv');
    await expectTruth(page);
  });

test('without storage, or with one that hangs, the data still opens and the page says that it will not last', async ({
  page,
}) => {
  for (const [state, breakStorage] of Object.entries({
    'not answering': () => (indexedDB.open = () => new EventTarget()),
    'not available': () => Reflect.deleteProperty(window, 'indexedDB'),
  })) {
    await page.addInitScript(breakStorage);
    await page.reload();
    await openMatches(page);
    await expect(page.getByRole('alert')).toContainText(
      `storage is ${state}, so a reload will lose this data`,
    );
  }
});

test('storage that is cleared while the tab is open is filled again', async ({ page, baseURL }) => {
  await openMatches(page);
  await page.evaluate(() => {
    const put = Reflect.get(IDBObjectStore.prototype, 'put');
    IDBObjectStore.prototype.put = function (value, key) {
      if (key === 'session') this.transaction.addEventListener('complete', () => (window.savedAgain = true));
      return put.call(this, value, key);
    };
  });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Storage.clearDataForOrigin', {
    origin: new URL(baseURL).origin,
    storageTypes: 'indexeddb',
  });
  await page.waitForFunction(() => window.savedAgain);
  await page.reload();
  await expectTruth(page);
});

test('browser storage of version 1 is restored, with only the setup that belongs to it', async ({ page }) => {
  const session = { ...JSON.parse(readFileSync('test/fixtures/session-v1.json', 'utf8')), id: 0.5 };
  for (const [id, prior] of [
    [0.5, '555'],
    [0.25, '810.5'],
  ]) {
    const setup = { id, settings: { priorF1: 555 }, methods: ['fetzer'] };
    await putInStorage(page, { session, setup });
    await page.reload();
    await expect(page.getByLabel(/^Prior f₁?$/)).toHaveValue(prior);
  }
  await expect(summary(page)).toContainText('left <1>.jpg, right.jpg, F.txt');
});

test.describe('on a phone, in the dark', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: 'dark' });

  test('an ambiguous file is asked about, and every step fits and is accessible', async ({ page }) => {
    await expectAccessible(page, 'main');
    const rows = scene.matches.map((match, index) => [1 + 7.5 * ((index * 37) % 50), ...match]);
    await pick(page, file('five columns.txt', lines(rows)));
    await expect(button(page, 'Use this data')).toBeHidden();
    await page.getByRole('radio', { name: /2.*5/ }).tap();
    await expect(button(page, 'Use this data')).toBeDisabled();
    await giveSizes(page);
    await expectAccessible(page, 'dialog');
    await button(page, 'Use this data').tap();
    await expectTruth(page);
    await expectAccessible(page, 'main');
  });
});
