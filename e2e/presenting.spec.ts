import { expect } from '@playwright/test';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import {
  button,
  expectAccessible,
  expectEstimates,
  expectInViewTogether,
  linkOf,
  slider,
  table,
  test,
  withoutWebGL,
} from './page.ts';

test.beforeEach(({ page }) => withoutWebGL(page));

test('Present shows one figure with its own controls, keeps the arrows for the iterations, and ends with full screen', async ({
  page,
}) => {
  await page.goto('./#v=1&same=1&third=1');
  await expect(slider(page, 'Focal weight')).toBeVisible();
  await page.keyboard.press('Shift+P');
  await expect(slider(page, 'Focal weight')).toHaveCount(0);
  await page.getByLabel('Panel').focus();
  await page.getByLabel('Panel').selectOption('Roots');
  await expect(page.getByRole('figure', { name: 'Roots of iteration' })).toBeVisible();
  const last = Number(await slider(page, 'Iteration').inputValue());
  await page.keyboard.press('ArrowLeft');
  await expect(slider(page, 'Iteration')).toHaveValue(String(last - 1));
  await page.getByLabel('Panel').selectOption('3D scene');
  await expect(page.getByRole('application', { name: /^Three cameras/ })).toBeVisible();
  await page.keyboard.press('f');
  await expect.poll(() => linkOf(page).setup.settings.y).toBeLessThan(300);
  expect(linkOf(page).setup.settings.sharedCamera).toBe(true);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Fly into the degeneracy');
  await expectAccessible(page);
  await button(page, 'Close').click();
  await page.evaluate(() => document.exitFullscreen());
  await expect(slider(page, 'Focal weight')).toBeVisible();

  await page.goto('./#v=2&photos=leuven&show.present=1');
  await expect(page.locator('.image-pane image')).toHaveCount(2);
  await expect(page.getByRole('slider')).toHaveCount(1);
});

test('the flight reaches the degeneracy and comes back, in stills when motion is reduced', async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.clock.install();
  await page.goto('./#v=1&methods=iterative,bougnoux,guarded');
  await expectEstimates(page, DEFAULT_SETTINGS);
  await page.clock.pauseAt(Date.now() + 600_000);
  await button(page, 'Fly into the degeneracy').click();
  await page.clock.fastForward(5000);
  await expectEstimates(page, { ...DEFAULT_SETTINGS, y: 0 });
  await page.clock.fastForward(5000);
  await expectEstimates(page, DEFAULT_SETTINGS);
  await expect(button(page, 'Fly into the degeneracy')).toHaveAttribute('aria-pressed', 'false');
});

test('a pinned result stays beside the new one, and in the link', async ({ page }) => {
  await page.goto('./#v=1');
  const before = (await expectEstimates(page, DEFAULT_SETTINGS)).estimates[0].cameras[0].f.toFixed(1);
  await button(page, 'Pin to compare').click();
  await slider(page, 'Height').fill('60');
  await expect.poll(() => linkOf(page).setup.settings.y).toBe(60);
  await page.reload();
  await expectEstimates(page, { ...DEFAULT_SETTINGS, y: 60 });
  await expect(table(page).getByRole('row', { name: /^Pinned Iterative/ })).toContainText(before);
  await expect(page.getByText('Height y 300 units → 60 units')).toBeVisible();
});

test('an embed is previewed and fits a column, and one of version 1 shows only what it names', async ({
  page,
}) => {
  await page.goto('./#v=2&y=80');
  await button(page, 'Share').click();
  await page.getByText('Embed in a course page').click();
  await button(page, 'Scene and spread').click();
  await expect(page.frameLocator('iframe').locator('.figure-title')).toContainText('Spread');
  await button(page, 'Scene and result').click();
  const link = await page.getByRole('textbox', { name: 'Embed link' }).inputValue();
  await page.setViewportSize({ width: 800, height: 600 });
  await page.goto(link);
  await expectInViewTogether(page);
  await expect(slider(page, 'Height')).toHaveValue('80');

  await page.goto('./#v=1&y=80&show.embed=1&show.panels=scene,verdict,table&show.controls=y');
  await expectEstimates(page, { ...DEFAULT_SETTINGS, y: 80 });
  await expect(page.getByRole('slider')).toHaveCount(1);
  await expect(page.getByRole('figure')).toHaveCount(0);
  await expect(page.getByRole('navigation')).toHaveCount(0);
});

test('the first visit offers lesson 1, once', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Start lesson 1').click();
  await expect.poll(() => linkOf(page).view).toBe('lessons');
  await page.goto('./');
  await expect(table(page)).toBeVisible();
  await expect(button(page, 'Start lesson 1')).toHaveCount(0);
});

for (const [colorScheme, width, height] of [
  ['light', 1440, 900],
  ['dark', 1280, 720],
  ['light', 390, 844],
]) {
  test(`the full lab fits ${width}×${height} and is accessible in the ${colorScheme} theme`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await page.goto('./#v=1&y=0');
    await expect(page.getByRole('img', { name: 'Spread over' })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    if (width === 1440) {
      for (const part of await page.locator('[data-panel]').all()) {
        await expect(part).toBeInViewport({ ratio: 0.99 });
      }
    }
    await expectAccessible(page);
  });
}
