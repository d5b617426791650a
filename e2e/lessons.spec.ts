import { expect } from '@playwright/test';
import { button, dragBy, expectAccessible, linkOf, slider, test, withoutWebGL } from './page.ts';

const link = (id) => `#v=2&view=lessons&lesson.at=${id}`;
const heading = (page, name) => page.getByRole('heading', { name });
const findings = (page) => page.getByRole('region', { name: 'What you saw' });
const box = (page, name) => page.getByRole('textbox', { name });

async function enter(page, name, value) {
  await box(page, name).fill(value);
  await box(page, name).press('Enter');
}

test.use({ viewport: { width: 1280, height: 720 } });
test.beforeEach(({ page }) => withoutWebGL(page));

test('a student picks a lesson, predicts, does the task by keyboard, and is told what they saw', async ({
  page,
}) => {
  await page.goto('#v=1&view=lessons');
  await expect(heading(page, 'Can two photos')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'What two photos share' }).press('Enter');
  await expect(heading(page, 'A pixel is a ray')).toBeFocused();
  await expect(button(page, 'Back')).toBeDisabled();
  await expect(page.getByRole('main')).not.toContainText('epipolar');

  await button(page, 'It stays put').click();
  await slider(page, 'Distance').press('End');
  await expect(findings(page)).toContainText(/You predicted “It stays put”.*straight line.*epipolar line/s);
  await expect(page.locator('.lesson-task [aria-live]')).toContainText('Done. In photo 1');
  await expectAccessible(page);
  await page.goBack();
  await expect(heading(page, 'Can two photos')).toBeVisible();
});

test('a narrow goal snaps, and its finding shows only while it is true', async ({ page }) => {
  await page.goto(link('the-most-natural-mistake'));
  const { x, y, width, height } = await slider(page, 'Height').boundingBox();
  // The slider runs from −30 to 300.
  await page.mouse.click(x + 7 + ((width - 14) * 34) / 330, y + height / 2);
  await expect(box(page, 'Height')).toHaveValue('0');
  await expect(findings(page)).toContainText('imaginary');
  await page.keyboard.press('ArrowLeft');
  await expect(box(page, 'Height')).toHaveValue('-1');
  await expect(findings(page)).toBeHidden();
  await expect(heading(page, 'Try it')).toBeVisible();
});

test('dragging the camera that a task names changes nothing else', async ({ page }) => {
  await page.goto(link('the-most-natural-mistake'));
  await expect(button(page, /^Move camera 2/)).toBeVisible();
  await expect(button(page, /^Turn camera/)).toHaveCount(0);
  await dragBy(page, button(page, /^Move camera 2/), 90, 400);
  await page.keyboard.press('r');
  await expect(box(page, 'Height')).toHaveValue('-30');
  await expect(button(page, 'Put it back')).toHaveCount(0);
});

test('a numbered link opens the same subject, and a reload keeps the reader’s changes', async ({ page }) => {
  await page.goto('#v=2&view=lessons&lesson.n=2&lesson.step=2');
  await expect(heading(page, 'Zero over zero')).toBeVisible();
  await enter(page, 'Height', '40');
  await expect(page).toHaveURL(/&y=40.*lesson\.scene=zero-over-zero/);
  await page.reload();
  await expect(box(page, 'Height')).toHaveValue('40');

  await page.goto(`${page.url()}&theta=5`);
  await expect(page.getByText('This scene also changes Tilt')).toBeVisible();
  await button(page, 'Put it back').click();
  await expect(box(page, 'Height')).toHaveValue('300');

  await page.goto(link('a-family-of-worlds'));
  await expect(slider(page, 'Assumed f₁')).toBeVisible();
  await page.getByRole('link', { name: 'Explore' }).click();
  await expect(button(page, 'Why?')).toBeVisible();
  await slider(page, 'Tilt').fill('3');
  await expect.poll(() => linkOf(page).setup.settings.theta).toBe(3);
});

test('photos that cannot be loaded leave no other scene under their words', async ({ page }) => {
  await page.addInitScript(() => {
    const fetch = window.fetch.bind(window);
    window.fetch = (url, ...rest) =>
      /pair\.json/.test(url) ? Promise.reject(new Error('offline')) : fetch(url, ...rest);
  });
  await page.goto(link('wrong-matches'));
  await expect(page.locator('.image-pane')).toHaveCount(2);
  await page.goto(link('a-street-in-leuven'));
  await expect(page.getByRole('alert')).toContainText('The example photos could not be loaded');
  await expect(page.locator('.image-pane')).toHaveCount(0);
});

test('arrow keys move between steps, not iterations, while presenting', async ({ page }) => {
  await page.goto(`${link('where-two-curves-cross')}&show.present=1`);
  await expect(box(page, 'Iteration')).toHaveValue('1');
  await page.keyboard.press('ArrowRight');
  await expect(heading(page, 'A false root')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(box(page, 'Iteration')).toHaveValue('1');
  await expect(button(page, 'Present')).toHaveAttribute('aria-pressed', 'true');
});
