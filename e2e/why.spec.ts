import { expect } from '@playwright/test';
import { button, dragBy, expectAccessible, linkOf, slider, swipe, test, withoutWebGL } from './page.ts';

const world = (page) => page.getByRole('region', { name: 'Another world' });
const pixelsOf = (canvases) => canvases.evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));
const settingsOf = (page) => linkOf(page).setup.settings;

test.use({ viewport: { width: 1280, height: 720 } });
test.beforeEach(({ page }) => withoutWebGL(page));

test('Why? bends the world while the photos stay, and meeting axes hide it', async ({ page }) => {
  await page.goto('#v=2');
  await button(page, 'Why?').press('Enter');
  await slider(page, 'Assumed f₁').fill('900');
  await expect(world(page)).toContainText(/rule this world out.*f₂\s=\s547\.6\spx.*miss by 0\.39\spx/);
  await expect(world(page).locator('.misses')).toHaveCount(2);

  await dragBy(page, button(page, /^Move camera 2/), 0, 20);
  await expect.poll(() => settingsOf(page).y).toBeLessThan(280);
  await button(page, 'Make the axes meet').click();
  await expect(world(page)).toContainText(/Exactly the same two photos.*f₂\s=\s665\.0\spx/);
  const [photos, scene] = ['.photo-plot canvas', '.sketch canvas'].map((part) => page.locator(part));
  const before = [await pixelsOf(photos), await pixelsOf(scene)];
  await slider(page, 'Assumed f₁').press('End');
  await expect(world(page)).toContainText(/Exactly the same two photos.*f₁\s=\s1350/);
  await expect(world(page).locator('.misses')).toHaveCount(0);
  expect(await pixelsOf(photos)).toEqual(before[0]);
  expect(await pixelsOf(scene)).not.toEqual(before[1]);
  await expectAccessible(page);

  await dragBy(page, page.getByRole('img', { name: 'Plot: Which focal lengths fit' }), -60, 10);
  await expect.poll(() => linkOf(page).focus.assume).toBeLessThan(800);
  await page.getByRole('application').press('ArrowLeft');
  await expect.poll(() => linkOf(page).focus.orbit).not.toBeNull();
  const [said, seen] = [await world(page).innerText(), await pixelsOf(scene)];
  await page.reload();
  await expect(world(page)).toHaveText(said, { useInnerText: true });
  await expect.poll(() => pixelsOf(scene)).toEqual(seen);
  await page.goBack();
  await expect(button(page, 'Why?')).toBeVisible();
});

test('the fans tell three numbers, and one when the axes meet', async ({ page }) => {
  await page.goto('#v=2&assume=600&why.part=pages');
  await expect(page.getByText('Two fans tell three numbers')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'The formula').click();
  await expect(page.locator('.values')).toContainText('f₁ = 600 px');
  await button(page, 'Make the axes meet').click();
  await expect(page.getByText('Only one number is left')).toBeVisible();
  await expect(page.locator('.values')).toContainText(/0 over 0\s*no answer/);
});

test('a cell of the grid opens its scene, and its way out', async ({ page }) => {
  await page.goto('#v=2&assume=800&why.part=motions');
  await button(page, 'Turntable, one lens: fatal').click();
  await expect(page.getByText('Exactly the same two photos')).toBeVisible();
  await expectAccessible(page);
  await button(page, /^Way out/).click();
  await expect(page.getByText('The photos rule this world out')).toBeVisible();
  await button(page, 'Turntable, one known lens: fine').click();
  await expect.poll(() => settingsOf(page)).toMatchObject({ knownCamera: true, theta: 0 });
});

test('the Shape tab’s links open the worlds, and a figure’s link opens that figure', async ({ page }) => {
  await page.goto('#v=1&y=0&tab=shape');
  await slider(page, 'Assumed f₁').fill('900');
  await expect(world(page)).toContainText('Exactly the same two photos');
  await page.goto('#v=2&show.embed=1&show.figure=pages&show.controls=theta');
  await expect(page.getByRole('region', { name: 'The pages' }).getByRole('slider')).toHaveAccessibleName(
    /^Tilt/,
  );
});

test('pointing at a match in a photo draws it in 3D', async ({ page }) => {
  await page.goto('#v=2&y=200');
  const photo = page.getByRole('application', { name: /^Image 1/ });
  const scene = page.locator('.solid-scene canvas');
  await expect(photo).toBeVisible();
  const before = await pixelsOf(scene);
  await photo.press(']');
  await expect.poll(() => pixelsOf(scene)).not.toEqual(before);
});

test('camera 2 cannot be dragged out of reach', async ({ page }) => {
  await page.goto('#v=2');
  await dragBy(page, button(page, /^Move camera 2/), 0, 450);
  await expect.poll(() => settingsOf(page).y).toBe(-400);
  await dragBy(page, button(page, /^Move camera 2/), 0, -60);
  await expect.poll(() => settingsOf(page).y).toBeGreaterThan(-300);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test('a scroll that starts on a plot or a slider leaves the rig alone, and a sideways drag moves it', async ({
    page,
  }) => {
    await page.goto('#v=2&y=200');
    for (const part of [
      slider(page, 'Height'),
      page.getByRole('group', { name: 'Plot: f₁ at every height' }),
    ]) {
      async function pointOnIt() {
        await part.evaluate((element) => element.scrollIntoView({ block: 'center' }));
        const { x, y, width, height } = await part.boundingBox();
        return { x: x + 0.3 * width, y: y + height / 2 };
      }
      await swipe(page, await pointOnIt(), 60, 2);
      await expect.poll(() => settingsOf(page).y).toBeLessThan(100);
      await slider(page, 'Height').fill('200');
      await expect.poll(() => settingsOf(page).y).toBe(200);

      const start = await pointOnIt();
      const top = await page.evaluate(() => scrollY);
      await swipe(page, start, 3, -120);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(top + 40);
      await expect(slider(page, 'Height')).toHaveValue('200');
    }
    await page.evaluate(() => scrollTo(0, 0));
    const { x, y, width, height } = await button(page, /^Move camera 2/).boundingBox();
    await swipe(page, { x: x + width / 2, y: y + height / 2 }, 0, 30);
    await expect.poll(() => settingsOf(page).y).toBeLessThan(100);
  });
});
