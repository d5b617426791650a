import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

const link = (n, step) => `#v=2&view=lessons&lesson.n=${n}&lesson.step=${step}`;
const heading = (page, name) => page.getByRole('heading', { name });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const task = (page) => page.getByRole('region', { name: 'Your task' });
const findings = (page) => page.getByRole('region', { name: 'What you saw' });
const box = (page, name) => task(page).getByRole('textbox', { name });

async function enter(page, name, value) {
  await box(page, name).fill(value);
  await box(page, name).press('Enter');
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`)).toEqual(
    [],
  );
}

test.use({ viewport: { width: 1280, height: 720 } });

// Software WebGL would take most of the time, and the lessons must work without it too.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest);
    };
  }),
);

test('a student picks a lesson, does its task by keyboard, and is told what they saw', async ({ page }) => {
  await page.goto('#v=1&view=lessons');
  await expect(page.getByRole('main').getByRole('link')).toHaveCount(9);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'What F knows' }).press('Enter');
  await expect(heading(page, 'Two photos, one matrix')).toBeFocused();
  await expect(button(page, 'Back')).toBeDisabled();

  await page.keyboard.press('ArrowRight');
  await expect(task(page)).toContainText('600 px');
  await expect(findings(page)).toBeHidden();
  await task(page).getByRole('slider').press('End');
  await expect(findings(page)).toContainText('it answers 1500 px and 400 px');
  await expect(page.locator('.lesson-task [aria-live]')).toContainText('Done. From F alone');
  await page.keyboard.press('ArrowLeft');
  await expect(findings(page)).toContainText('it answers 1495 px');
  await expectAccessible(page);

  await page.goBack();
  await expect(heading(page, 'Can two photos')).toBeVisible();
});

test('a link sets its step’s scene, and a reload keeps the reader’s changes', async ({ page }) => {
  await page.goto(link(2, 2));
  await expect(box(page, 'Height')).toHaveValue('100');
  await expect(page.getByRole('tab', { name: 'Bougnoux' })).toHaveAttribute('aria-selected', 'true');
  // 300 is the default, which a link leaves out.
  await enter(page, 'Height', '300');
  await expect(page).toHaveURL(/^(?!.*&y=).*lesson\.scene=2\.2/);
  await page.reload();
  await expect(box(page, 'Height')).toHaveValue('300');

  await page.keyboard.press('r');
  await expect(page.getByText('You have also changed Seed')).toBeVisible();
  await button(page, 'Put it back').click();
  await expect(box(page, 'Height')).toHaveValue('100');

  await page.goto('about:blank');
  await page.goto(link(2, 9));
  await expect(page.getByText('“lesson.step=9” must be a whole number from 1 to 5')).toBeVisible();
  await expect(heading(page, 'The most natural mistake')).toBeVisible();

  await page.getByRole('link', { name: 'Explore' }).click();
  await button(page, 'Full lab').click();
  await expect(page.locator('[data-panel]')).toHaveCount(8);
});

test('arrow keys move between steps, not iterations, while presenting', async ({ page }) => {
  await page.goto(`${link(5, 1)}&show.present=1`);
  await expect(page.getByText(/iteration 0 of [1-9]/)).toBeVisible();
  await page.keyboard.press('ArrowRight');
  await expect(heading(page, 'Where two curves cross')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(heading(page, 'Let the point move')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(page.locator('[data-panel=spread]')).toBeVisible();
  await expect(button(page, 'Present')).toHaveAttribute('aria-pressed', 'true');
});

test.describe('on a phone, in the dark, with reduced motion', () => {
  test.use({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
    colorScheme: 'dark',
    contextOptions: { reducedMotion: 'reduce' },
  });

  test('the control and the panel that it moves are on the screen together', async ({ page }) => {
    await page.goto('#v=1&view=lessons');
    await expect(heading(page, 'Can two photos')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Other ways to fail' }).tap();
    await page.getByRole('link', { name: 'Step 3' }).tap();
    await task(page).getByRole('checkbox', { name: 'Same camera' }).tap();
    await expect(findings(page)).toBeInViewport();
    await expect(page.locator('[data-panel=tabs]')).toBeInViewport({ ratio: 0.9 });
    await expect(button(page, 'Next')).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});

test('every step opens undone, shows its panel, and notices its task', async ({ page }) => {
  await page.goto('');
  await button(page, 'Start lesson 1').click();
  const next = page.getByRole('navigation', { name: 'Steps' }).getByRole('button').last();
  for (let last = false; !last;) {
    await expect(page.locator('.workbench')).toHaveAttribute('data-pending', 'false');
    await expect(heading(page, 'Try it')).toBeVisible();
    const watched = await page.locator('.lesson').getAttribute('data-watch');
    await expect(page.locator(`[data-panel=${watched}]`)).toBeInViewport();
    await button(page, 'Show me').press('Enter');
    await expect(findings(page)).toBeVisible();
    last = (await next.innerText()).includes('Finish');
    await next.press('Enter');
  }
  await expect(heading(page, 'Can two photos')).toBeVisible();
});
