import { expect } from '@playwright/test';
import { button, expectAccessible, slider, table, test, withoutWebGL } from './page.ts';

const open = (page, keys = '') => page.goto(`#v=2&view=weights&w.n=30&${keys}`);
const answer = (page) => page.getByRole('region', { name: 'Answer' });
const done = (page) => expect(page.getByText(/^Done in/)).toBeVisible({ timeout: 90_000 });

async function type(page, name, value) {
  await page.getByRole('textbox', { name }).fill(value);
  await page.keyboard.press('Enter');
}

test.beforeEach(({ page }) => withoutWebGL(page));

test('it names a weight, copies it, and opens the typical pair in Explore with that error', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page);
  await done(page);
  const [, weight, typical] =
    /^Use a focal weight of ([\d.]+): the typical error is ([\d.]+)%.*prior alone.*Bougnoux/.exec(
      await answer(page).textContent(),
    );
  await expect(page.getByRole('figure', { name: 'What the weight does' })).toContainText(
    /Iterative has moved f from \d/,
  );
  await expectAccessible(page);
  await button(page, 'Copy for PoseLib').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `weights=[${weight}, 1, ${weight}, 1]`,
  );

  const cursor = button(page, /^Cursor/);
  const { x } = await cursor.boundingBox();
  await cursor.press('ArrowRight');
  await expect(page).toHaveURL(/w\.wf=/);
  await expect(cursor).not.toHaveAccessibleName(new RegExp(`${weight}$`));

  const plot = await button(page, /^Open in Explore:/).boundingBox();
  await page.mouse.click(x + 16, plot.y + 30);
  await expect(page).toHaveURL(new RegExp(`lab=1.*width=4032.*wf=${weight}`));
  const error = table(page)
    .getByRole('row', { name: /^Iterative/ })
    .getByRole('cell')
    .nth(2);
  expect(Math.abs(parseFloat(await error.textContent()) - typical)).toBeLessThan(0.15);
  await page.goBack();
  await expect(answer(page)).toContainText(`${typical}%`);
});

test('on a phone, a stopped run says how far it got, and driving is told what would help', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, 'w.motion=driving&w.n=2000');
  await button(page, 'Cancel').click();
  await expect(page.getByText(/^Cancelled at/)).toBeVisible();
  await expect(answer(page)).toContainText(/no answer yet|from the first \d+ of 600 pairs/);
  await page.goto('#v=2&view=weights&w.n=30&w.motion=driving');
  await done(page);
  await expect(answer(page)).toContainText('No weight helps');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await button(page, /^Step aside/).click();
  await expect(page.getByRole('combobox', { name: 'Motion' })).toHaveValue('handheld');
});

test('a camera comes from a photo or in any unit, and Back returns the one before', async ({ page }) => {
  await page.goto('#v=2&view=experiments&exp.samples=1');
  await button(page, 'Weights for your camera').click();
  await page.getByRole('combobox', { name: 'Unit' }).selectOption('deg');
  await type(page, 'Focal length', '90');
  await expect(page.getByText('Across the width: 2016 px')).toBeVisible();
  await page.locator('input[type=file]').setInputFiles('public/examples/leuven/1.jpg');
  await expect(page.getByText(/^1\.jpg is 751 × 563/)).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Width' })).toHaveValue('751');
  await page.goBack();
  await expect(page.getByText('Across the width: 2016 px')).toBeVisible();
});

test('Explore takes a phone’s image, a known camera, and trust as “good to about”', async ({ page }) => {
  await page.goto('#v=2&lab=1&y=0');
  await page.getByText('Image size').click();
  await page.getByRole('combobox', { name: 'Image' }).selectOption({ label: '4032 × 3024, a phone' });
  await expect(slider(page, 'True f₁')).toHaveValue('3780');
  await page.getByRole('checkbox', { name: 'One camera known' }).check();
  await expect(page.getByRole('region', { name: 'What is happening' })).toContainText(
    'even though the axes meet',
  );
  await expect(table(page).getByRole('row', { name: /^Iterative 37\d\d\.\d 2520\.0/ })).toBeVisible();
  await type(page, 'Value of f is good to about', '5');
  await expect(page.getByRole('textbox', { name: 'Value of Focal weight' })).toHaveValue('0.03');
  await page.getByRole('tab', { name: 'Weight' }).click();
  await expect(page.getByRole('figure', { name: 'What the weight does' })).toContainText(
    'valid calibrations',
  );
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('no field has type under 16 px, which iOS would zoom in on', async ({ page }) => {
    for (const keys of ['view=weights&w.n=10', 'lab=1', 'view=experiments&exp.samples=1']) {
      await page.goto('about:blank');
      await page.goto(`#v=2&${keys}`);
      const fields = page.locator('input[type=text], select, textarea');
      await expect(fields.nth(4)).toBeAttached();
      const sizes = await fields.evaluateAll((all) =>
        all.map((field) => parseFloat(getComputedStyle(field).fontSize)),
      );
      expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});
