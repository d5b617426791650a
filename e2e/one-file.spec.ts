import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { button, file, pick, savedProject, solved, summary } from './data-page.ts';
import { expectEstimates, linkOf, slider, withoutWebGL } from './page.ts';

async function savePage(page, name) {
  await button(page, 'Share').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save as a web page').click(),
  ]);
  const path = test.info().outputPath(name);
  await download.saveAs(path);
  return path;
}

test('a saved web page opens from the disk on its scene, matches photos, and saves itself with them', async ({
  page,
  context,
}) => {
  await withoutWebGL(page);
  await page.goto('#v=2&y=123');
  const scene = await savePage(page, 'scene.html');
  await expect(page.getByText('This link works only on this machine')).toBeVisible();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeHidden();
  expect(statSync(scene).size).toBeLessThan(8e6);

  const [requests, faults] = [[], []];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(pathToFileURL(scene).href);
  await expect(slider(page, 'Height')).toHaveValue('123');
  await expectEstimates(page, linkOf(page).setup.settings);

  await page.getByRole('link', { name: 'Your data' }).click();
  const heic = readFileSync('test/fixtures/formats/tiled-sideways.heic');
  await pick(page, file('sideways.heic', heic));
  await expect(page.getByText('Now add the second')).toBeVisible();
  const photo = (name, number) => file(name, readFileSync(`public/examples/leuven/${number}.jpg`));
  await pick(page, photo('1 </script><b>.jpg', 1), photo("2 $& $'.jpg", 2));
  await solved(page);
  const project = await savedProject(page);
  const withPhotos = await savePage(page, 'photos.html');
  await expect(page.getByText('It includes your 2 photos.')).toBeVisible();

  await page.goto(pathToFileURL(withPhotos).href);
  await expect(summary(page)).toContainText("1 </script><b>.jpg, 2 $& $'.jpg");
  await expect(page.getByRole('table', { name: 'Lenses' })).toContainText(/6\d\d px/);
  expect(await savedProject(page)).toEqual(project);
  expect([...faults, ...requests.filter((url) => url.startsWith('http'))]).toEqual([]);
});

test('on a public host, Share shows a QR code', async ({ page, baseURL }) => {
  await withoutWebGL(page);
  // The test's own server answers for the name, and nothing is sent to it.
  const host = 'http://course.example/';
  await page.route(`${host}**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(host, baseURL) }) }),
  );
  await page.goto(`${host}#v=2&y=123`);
  await button(page, 'Share').click();
  const code = page.getByRole('img', { name: 'QR code' });
  await code.click();
  expect((await code.boundingBox()).height).toBeGreaterThan(0.9 * page.viewportSize().height);
});
