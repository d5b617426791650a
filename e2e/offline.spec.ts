import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { button, table, withoutWebGL } from './page.ts';

const BUILD = process.env.FOCAL_LAB_BUILD ?? 'dist/app';

test('the first numbers need at most 200 kB of gzipped JavaScript', async ({ page, context }) => {
  const scripts = new Set();
  context.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.add(request.url().split('/').pop()),
  );
  // Whatever is held back here, the numbers provably do not need.
  await context.route(/\/Scene-[^/]*\.js$/, () => {});
  await page.goto('./');
  await expect(table(page)).toContainText('Bougnoux');
  const needed = [...scripts].filter((name) => !/^(Scene-|sw\.js)/.test(name));
  expect(needed.some((name) => name.includes('worker'))).toBe(true);
  const sizes = needed.map((name) => gzipSync(readFileSync(join(BUILD, 'assets', name))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(200_000);
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });
  let folder, server, url;

  test.beforeEach(async ({ context }) => {
    await withoutWebGL(context);
    folder = mkdtempSync(join(tmpdir(), 'focal-lab-'));
    cpSync(BUILD, join(folder, 'lab'), { recursive: true });
    server = createServer(sirv(folder, { dev: true }));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    url = `http://127.0.0.1:${server.address().port}/lab/`;
  });

  const stopServing = () => server.close().closeAllConnections();

  test.afterEach(() => {
    stopServing();
    rmSync(folder, { recursive: true });
  });

  async function visit(page) {
    await page.goto(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  }

  /** A new release, in which the help dialog's file has another name and the old one is gone. */
  function release() {
    const assets = join(folder, 'lab/assets');
    const old = readdirSync(assets).find((name) => name.startsWith('HelpDialog'));
    renameSync(join(assets, old), join(assets, 'HelpDialog-next.js'));
    const worker = join(folder, 'lab/sw.js');
    const text = readFileSync(worker, 'utf8').replace(old, 'HelpDialog-next.js');
    writeFileSync(worker, text.replace(/(index\.html",revision:")/, '$1next'));
    appendFileSync(join(folder, 'lab/index.html'), '<p id="next-release"></p>');
  }

  test('after one visit it works with the host gone', async ({ page }) => {
    await visit(page);
    stopServing();
    await page.reload();
    await button(page, 'Full lab').click();
    await page.getByLabel('Preset').selectOption({ label: 'Photos: Leuven' });
    await expect(page.getByText('mostly forward')).toBeVisible();
    await page.getByRole('tab', { name: 'Equations' }).click();
    await expect(page.locator('.katex').first()).toBeVisible();
  });

  test('it leaves other pages in its folder alone, and keeps a HEIC decoder that was used before it began', async ({
    page,
  }) => {
    mkdirSync(join(folder, 'lab/week3'));
    writeFileSync(join(folder, 'lab/week3/notes.html'), '<h1>Notes</h1>');
    const openPhotos = async (example) => {
      const photos = [`public/examples/${example}/1.jpg`, 'test/fixtures/formats/tiled-sideways.heic'];
      await page.locator('input[type=file]').setInputFiles(photos);
      await expect(page.getByRole('alert')).toContainText('do not seem to overlap');
    };
    await page.addInitScript(
      () => sessionStorage.began || (navigator.serviceWorker.register = () => new Promise(() => {})),
    );
    await page.goto(`${url}#view=data`);
    await openPhotos('books');
    await page.evaluate(() => (sessionStorage.began = 'yes'));
    await page.goto('about:blank');
    await visit(page);

    await page.goto(`${url}week3/notes.html`);
    await expect(page.getByRole('heading')).toHaveText('Notes');
    stopServing();
    await page.goto(`${url}?from=course#view=data`);
    await openPhotos('leuven');
  });

  test('a new version waits for open tabs, and is taken when asked for', async ({ page, context }) => {
    await visit(page);
    const other = await context.newPage();
    await visit(other);
    release();
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await button(page, 'Reload').click();
    await expect(page.getByText('Close the other Focal Lab tabs')).toBeVisible();
    await button(other, 'Shortcuts and about').click();
    await expect(other.getByRole('dialog')).toContainText('Next iteration');
    await other.close();
    await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);
    await button(page, 'Try again').click();
    await expect(page.locator('#next-release')).toBeAttached();
  });
});
