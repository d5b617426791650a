import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { OPENING_SETUP } from '../app/state/setup.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import {
  button,
  dragBy,
  expectAccessible,
  expectEstimates,
  expectInViewTogether,
  linkOf,
  slider,
  table,
  test,
  withoutWebGL,
} from './page.ts';

const opening = OPENING_SETUP.settings;
const box = (page, label) => page.getByRole('textbox', { name: `Value of ${label}` });

const height = async (page) => Number(await slider(page, 'Height').inputValue());

test('cameras are dragged and turned, Reset restores the view, and a lost context comes back', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./#v=2');
  await expectEstimates(page, opening);
  const scene = page.locator('.solid-scene');
  await expect(scene).toHaveAttribute('data-webgl', 'drawn');
  const camera = button(page, 'Move camera 2');
  const home = await camera.boundingBox();
  await dragBy(page, camera, 0, 40);
  const y = await height(page);
  expect(y).toBeLessThan(150);
  await expectEstimates(page, { ...opening, y });
  await button(page, 'Turn camera 2').press('ArrowUp');
  await expect(page.getByText(`C(0.5°, ${y})`)).toBeVisible();
  await page.getByRole('application', { name: 'Two cameras' }).press('ArrowLeft');
  await button(page, 'Reset').click();
  await expect.poll(() => camera.boundingBox()).toEqual(home);

  const context = await scene
    .locator('canvas[data-engine]')
    .evaluateHandle((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context'));
  await context.evaluate((extension) => extension.loseContext());
  await expect(scene.getByRole('status')).toContainText('context was lost');
  await context.evaluate((extension) => extension.restoreContext());
  await expect(scene).toHaveAttribute('data-webgl', 'drawn');
  await expect(scene.getByRole('status')).toBeEmpty();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the scene, a slider and a plot are in view, and a finger drags a camera without scrolling', async ({
    page,
  }) => {
    await withoutWebGL(page);
    await page.goto('./#v=2');
    await expectInViewTogether(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    const grip = await button(page, 'Move camera 2').boundingBox();
    const [x, y] = [grip.x + grip.width / 2, grip.y + grip.height / 2];
    const browser = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => browser.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const fall of [10, 20, 30]) await touch('touchMove', { x, y: y + fall });
    await touch('touchEnd');
    await expect.poll(() => height(page)).toBeLessThan(100);
    expect(await page.locator('main').evaluate((main) => [scrollY, main.scrollTop])).toEqual([0, 0]);
    await expectEstimates(page, { ...opening, y: await height(page) });
  });
});

test.describe('without WebGL', () => {
  test.beforeEach(({ page }) => withoutWebGL(page));

  test('the address alone plays the iterations and glides into the degeneracy, until any input', async ({
    page,
  }) => {
    await page.goto('./');
    const sentence = page.getByRole('region', { name: 'What is happening' });
    await expect(sentence).toContainText('The axes meet');
    await expect(sentence).toContainText('imaginary');
    await expect(page.getByText('none: f is imaginary')).toBeVisible();
    expect(new URL(page.url()).hash).toBe('');

    await page.clock.install();
    await page.reload();
    await expect(sentence).toContainText(/starts from a guess|At iteration/);
    await page.keyboard.press('Shift');
    await page.clock.runFor(15_000);
    await expectEstimates(page, opening);
  });

  test('the first screen fits, has few controls, stands still with reduced motion, and follows the iteration', async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.emulateMedia({ reducedMotion: 'reduce', colorScheme: 'dark' });
    await page.goto('./');
    const { trace } = (await expectEstimates(page, opening)).estimates[0];
    const main = page.getByRole('main');
    expect(
      await main.evaluate((one) => [one.scrollHeight - one.clientHeight, one.scrollWidth - one.clientWidth]),
    ).toEqual([0, 0]);
    const scene = await page.getByRole('region', { name: '3D scene' }).boundingBox();
    expect(scene.width * scene.height).toBeGreaterThan(0.3 * 1280 * 720);
    expect(
      await main.locator(':is(button, input, select, a, [tabindex]):visible').count(),
    ).toBeLessThanOrEqual(25);

    await page.keyboard.press('0');
    await expect(table(page)).toContainText(`Iterative${opening.priorF1}.0${opening.priorF2}.0`);
    await expect(page.getByText('The prior’s house')).toBeVisible();
    await page.keyboard.press('ArrowRight');
    await expect(table(page)).toContainText(trace[1].cameras[0].f.toFixed(1));
    await button(page, 'Play').click();
    await expectEstimates(page, opening);

    const band = page.getByRole('figure', { name: 'f₁ at every height' });
    await dragBy(page, button(page, /^Cursor/), -178, 0);
    await expect.poll(async () => Math.abs(await height(page))).toBeLessThan(10);
    await expect(band).toContainText(/failed here: \d+, [1-9]\d* of \d+/);
    await expectAccessible(page);

    const y = await height(page);
    await button(page, 'Full lab').click();
    await expect(page.getByRole('tab', { name: 'Valley' })).toHaveAttribute('aria-selected', 'true');
    await expectEstimates(page, { ...opening, y });
    await page.getByLabel('Free both cameras').check();
    await dragBy(page, button(page, 'Move camera 1'), 30, 0);
    await button(page, 'Turn camera 1').press('ArrowRight');
    await expect.poll(() => linkOf(page).setup.settings.pan1).toBe(0.5);
    expect(linkOf(page).setup.settings.x1).toBeLessThan(-50);
    await button(page, 'Simple view').click();
    await expect(band).toBeVisible();
  });

  test('a slider moves the numbers, the link reopens them, and undo and reset go back', async ({ page }) => {
    await page.goto('./#v=2&lab=1');
    await expect(page.getByText('needs WebGL')).toBeVisible();
    await slider(page, 'Height').fill('180');
    await button(page, 'Resample').click();
    const changed = { ...opening, y: 180, seed: opening.seed + 1 };
    await expectEstimates(page, changed);
    await button(page, 'Undo').click();
    await expectEstimates(page, { ...opening, y: 180 });
    await page.keyboard.press('r');
    await expect.poll(() => linkOf(page).setup.settings).toEqual(changed);

    await page.reload();
    await expectEstimates(page, changed);
    await button(page, 'Reset').click();
    await expectEstimates(page, opening);
  });

  test('stepping and playing walk through the iterates', async ({ page }) => {
    await page.goto('./#v=1');
    const { trace } = (await expectEstimates(page, DEFAULT_SETTINGS)).estimates[0];
    await expect(page.getByText('It is told the true size')).toBeVisible();
    const plot = page.getByRole('img', { name: 'Focal length by iteration' });
    await button(page, 'Back to the prior').click();
    await expect(plot).toContainText('Iterative 700');
    await button(page, 'Next iteration').click();
    await expect(plot).toContainText(`Iterative ${trace[1].cameras[0].f.toFixed(0)}`);
    await page.keyboard.press('ArrowRight');
    await expect(plot).toContainText(`Iterative ${trace[2].cameras[1].f.toFixed(0)}`);
    await button(page, 'Play').click();
    await expect(page.getByText(`iteration ${trace.length - 1} of ${trace.length - 1}`)).toBeVisible();
    await expect(button(page, 'Play')).toBeVisible();
  });

  test('bad input is named and changes nothing', async ({ page }) => {
    await page.goto('./#v=1&y=120&noise=lots&<b>x</b>=1');
    await expect(page.getByRole('status', { name: 'Notices' })).toContainText(
      '“noise=lots” must be a number; “<b>x</b>=1” is not a setting',
    );
    await box(page, 'Focal weight').fill('0');
    await box(page, 'Focal weight').blur();
    await expect(page.getByRole('alert')).toContainText('must be between');
    await expectEstimates(page, { ...DEFAULT_SETTINGS, y: 120 });
    await page.goto('./#v=1&free=1&pan2=-90');
    await expect(page.getByText('Only 0 points are visible')).toBeVisible();
    await expect(page.locator('main')).not.toContainText('NaN');
  });

  test('a worker that dies is restarted', async ({ page }) => {
    await page.addInitScript(() => {
      const Original = Worker;
      window.workers = [];
      window.Worker = class extends Original {
        constructor(url, options) {
          super(url, options);
          window.workers.push(this);
        }
      };
    });
    await page.goto('./#v=2');
    await expectEstimates(page, opening);
    await page.evaluate(() => {
      for (const worker of window.workers) {
        worker.terminate();
        worker.dispatchEvent(new ErrorEvent('error'));
      }
    });
    await slider(page, 'Height').fill('250');
    await expectEstimates(page, { ...opening, y: 250 });
  });

  test('the Leuven photos load, explain themselves and show epipolar lines', async ({ page }) => {
    await page.goto('./#v=2&lab=1');
    await page.getByLabel('Preset').selectOption({ label: 'Photos: Leuven' });
    await expect(page.getByText(/mostly forward.*little about f₂/)).toBeVisible();
    const f1 = await table(page)
      .getByRole('row', { name: /^Iterative/ })
      .getByRole('cell')
      .first()
      .innerText();
    expect(Math.abs(Number(f1) - 610)).toBeLessThan(20);
    await expect(page.locator('.image-pane image')).toHaveCount(2);
    await page.getByRole('application', { name: 'Image 1' }).hover();
    await expect(page.getByRole('application', { name: 'Image 2' }).locator('path.epipolar')).toHaveAttribute(
      'd',
      /^M[^M]+$/,
    );
  });

  test('the spread fills in with its failures counted, and plots and samples are saved', async ({ page }) => {
    await page.goto('./#v=1&y=0&methods=iterative,bougnoux');
    await expect(page.locator('[data-complete=true]')).toBeAttached();
    const spread = await page.getByRole('figure', { name: 'Spread' }).locator('figcaption').textContent();
    const failures = Number(spread.match(/Bougnoux:.*?(\d+) of 200 failed/)[1]);
    expect(failures).toBeGreaterThan(40);
    expect(spread).toMatch(/Iterative:.*?median error \d+\.\d%/);

    await button(page, 'Export').click();
    const save = async (name) => {
      const saving = page.waitForEvent('download');
      await page.getByRole('dialog').getByRole('button', { name }).click();
      return readFileSync(await (await saving).path());
    };
    expect(String(await save('samples (CSV)')).match(/,bougnoux,,,/g)).toHaveLength(failures);
    const svg = String(await save('Focal length by iteration as SVG'));
    expect(svg).toContain('Height y 0 units');
    expect(svg).not.toMatch(/var\(|class=/);
    await page.getByRole('dialog').getByLabel('Size').selectOption('column');
    const column = String(await save('Focal length by iteration as SVG'));
    const [, units, points] = /viewBox="0 0 ([\d.]+)[^>]* width="([\d.]+)pt"/.exec(column).map(Number);
    expect([points, Math.round((11 * points) / units)]).toEqual([234, 8]);
    expect(String(await save('Caption of Cost'))).toContain('Height y 0 units');
    expect(String(await save('Cost as PDF'))).toMatch(/^%PDF[^]*MediaBox \[0 0 234[^]*FontFile2/);
    expect((await save('Cost as PNG')).subarray(1, 4).toString()).toBe('PNG');

    await page.keyboard.press('Escape');
    await page.evaluate(() => (location.hash = 'v=2&y=120'));
    await expectEstimates(page, { ...opening, y: 120 });
    await button(page, 'Export').click();
    expect(String(await save('Estimates (CSV)'))).toContain('Height y 120 units');
    await expect(button(page, 'samples (CSV)')).toHaveCount(0);
  });
});
