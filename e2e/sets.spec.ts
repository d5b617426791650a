import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { median } from '../src/math/statistics.ts';
import { createScene } from '../src/synthetic/scene.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import { ROOM_FOCAL, ROOM_PHOTOS } from '../test/rendered-photos.ts';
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
import { expectAccessible, test } from './page.ts';

test.beforeEach(openYourData);

test('a third photo shrinks the interval, and the set is exported, kept and opened pair by pair', async ({
  page,
}) => {
  test.slow();
  const photos = ROOM_PHOTOS.map((photo, index) => file(`room-${index + 1}.jpg`, photo));
  await pick(page, photos[0], photos[1]);
  await page.getByLabel('Same camera').check();
  await solved(page);
  const { results } = JSON.parse(await saved(page, 'Results JSON'));
  const [alone] = results.find(({ method }) => method === 'refined').intervals;

  await button(page, 'Edit matches').click();
  for (const key of [']', 'Delete']) await page.getByRole('application', { name: /^Image 1/ }).press(key);
  const [edited] = (await savedProject(page)).pairs;

  await drop(page, photos[2], file('notes.pdf', '%PDF-1.4'));
  await expect(page.getByText('Skipped: notes.pdf is not a photo')).toBeVisible();
  await expect(page.getByText('Photos 1 and 2 alone')).toContainText(/\d+ to \d+ px/);
  expect((await savedProject(page)).pairs[0]).toEqual({ ...edited, edited: true });
  const { cameras, intervals } = JSON.parse(await saved(page, 'Results JSON'));
  const [low, high] = intervals[0];
  expect(Math.abs(cameras[2].f / ROOM_FOCAL - 1)).toBeLessThan(0.02);
  expect(high / low).toBeLessThan(alone[1] / alone[0]);
  await expect(page.getByRole('table', { name: 'Lenses' })).toContainText(
    `${low.toFixed(0)} to ${high.toFixed(0)}`,
  );
  await expect(page.getByRole('row', { name: '1–2' })).toContainText('turntable');
  await expect(page.getByRole('application', { name: /^3 cameras/ })).toBeVisible();
  await expectAccessible(page, 'main');

  const model = unzipSync(await savedBytes(page, 'COLMAP model'));
  expect(strFromU8(model['images.txt'])).toContain(' 1 room-3.jpg\n');
  expect(await saved(page, 'OpenCV YAML')).toContain(cameras[2].f.toExponential(16));
  const cloud = await saved(page, 'Points PLY');
  expect(cloud).toContain('Verdict: ');
  const colours = cloud
    .split('end_header')[1]
    .trim()
    .split('\n')
    .map((line) => line.split(' ').slice(-3));
  expect(median(colours.map(([red, , blue]) => red - blue))).toBeGreaterThan(70);

  await button(page, 'Open the pair 2–3').click();
  await expect(summary(page)).toContainText('room-2.jpg, room-3.jpg');
  const session = JSON.parse(await saved(page, 'Save session'));
  await page.reload();
  expect(JSON.parse(await saved(page, 'Save session'))).toEqual(session);
  await page.goBack();
  await page.getByText('Regroup the lenses').click();
  await page.getByLabel('3. room-3.jpg').selectOption({ label: 'A lens of its own' });
  await expect(page.getByRole('table', { name: 'Lenses' })).toContainText(/Photos 1 and 2.*Photo 3/);

  // After the reload there are only the pictures to match a new photo with.
  await drop(page, file('books.jpg', readFileSync('public/examples/books/1.jpg')));
  await expect(page.getByText('does not seem to overlap the photos on show')).toBeVisible();
  await drop(page, file('again.jpg', ROOM_PHOTOS[1]));
  await expect(page.getByText('again.jpg is the same as photo 2, room-2.jpg')).toBeVisible();
  await expect(summary(page)).toContainText('3 photos');
  await button(page, 'Remove room-1.jpg').click();
  await expect(summary(page)).toContainText('room-2.jpg, room-3.jpg');
});

test('a COLMAP folder opens with its model as the reference, a large set offers a subset, and versions 2 and 3 are restored', async ({
  page,
}) => {
  await page
    .locator('input[type=file]')
    .evaluate((input: HTMLInputElement) => (input.webkitdirectory = true));
  await page.locator('input[type=file]').setInputFiles('test/fixtures/colmap');
  await expect(page.getByRole('table', { name: 'Lenses' })).toContainText('reference 600 px');
  const { views } = JSON.parse(await saved(page, 'Results JSON'));
  expect(views.filter(({ prior, truth }) => prior.f === truth?.f)).toEqual([]);

  const { matches, images } = createScene(DEFAULT_SETTINGS);
  const large = { views: Array(61).fill(images[0]), pairs: [{ views: [7, 9], matches }] };
  await pick(page, file('large.json', JSON.stringify(large)));
  await expect(page.getByRole('dialog')).toContainText('61 views are more than the limit of 60');
  await button(page, 'Open 2 views').click();
  await expect(summary(page)).toContainText('View 8, View 10');

  await putInStorage(page, { session: JSON.parse(readFileSync('test/fixtures/session-v2.json', 'utf8')) });
  await page.reload();
  await button(page, 'Back to the set').click();
  await expect(summary(page)).toContainText('3 views · 3 matches in 2 pairs');
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('Unreliable');

  const session = { ...JSON.parse(readFileSync('test/fixtures/session-v3.json', 'utf8')), id: 0.5 };
  const newer = session.project.views.map(({ picture: _picture, ...view }) => ({
    ...view,
    logFocalSigma: 0.3,
  }));
  await putInStorage(page, { session, setup: { id: 0.5, version: 3, project: { views: newer } } });
  await page.reload();
  await expect(summary(page)).toContainText('a <1>.jpg, c.png, matches.csv, F.txt');
  expect(await savedProject(page)).toEqual({
    ...session.project,
    views: session.project.views.map((view) => ({ ...view, logFocalSigma: 0.3 })),
  });
});
