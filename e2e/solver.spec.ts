import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { essentialGap } from '../src/geometry/epipolar.ts';
import { analyse } from '../src/analysis/analyse.ts';
import { calibrateViews } from '../src/multiview/calibrate-views.ts';
import { runSyntheticTrial } from '../src/analysis/trial.ts';
import { DEFAULT_SETTINGS } from '../src/synthetic/settings.ts';
import { dragBy, button, expectAccessible, linkOf, table, test, withoutWebGL } from './page.ts';

const TABS = ['Valley', 'Roots', 'Bougnoux', 'Worlds', 'Equations'];

const panel = (page) => page.getByRole('tabpanel');
const caption = (page) => panel(page).locator('figcaption');
const trialOf = (changes) =>
  runSyntheticTrial({ ...DEFAULT_SETTINGS, ...changes }, ['iterative', 'bougnoux'], { trace: true });
const open = (page, link) => page.goto(`#v=1&show.panels=scrubber,tabs&methods=iterative,bougnoux&${link}`);

async function showTab(page, name) {
  await page.getByRole('tab', { name }).click();
  await expect(panel(page).locator('.figure-plot text, .katex, .why-finding').first()).toBeVisible();
}

test.beforeEach(({ page }) => withoutWebGL(page));

test('the valley follows the scrubber, and its prior is dragged on still axes', async ({ page }) => {
  await open(page, 'y=25&tab=plane&it=1');
  const [first, second] = trialOf({ y: 25 }).estimates[0].trace[1].cameras;
  await expect(caption(page)).toContainText(`Iterative (${first.f.toFixed(1)}, ${second.f.toFixed(1)})`);
  await button(page, 'Back to the prior').click();
  await expect(caption(page)).toContainText('Iterative (700.0, 400.0). At the prior the gap is 0.1');

  const handle = button(page, /^Prior: f₁/);
  await handle.press('Shift+ArrowUp');
  await expect.poll(() => linkOf(page).setup.settings.priorF2).toBeGreaterThan(400);
  await dragBy(page, handle, -650, 0);
  await expect(caption(page)).toContainText(/f₁ from 300 to 900 px.*prior \(300\.0,/);
});

test('a third camera is calibrated with the other two, can be moved, and stays off the first screen', async ({
  page,
}) => {
  const row = table(page).getByRole('row', { name: /^3 views/ });
  async function expectJointFocal() {
    const { thirdView } = analyse({ ...linkOf(page).setup, dataset: null });
    const [{ f }] = calibrateViews(thirdView.problem).cameras;
    await expect(row.getByRole('cell').first()).toContainText(f.toFixed(1));
  }
  await page.goto('#v=2&lab=1&y=0');
  await page.getByRole('checkbox', { name: 'Third camera' }).check();
  await expect(page).toHaveURL(/third=1/);
  await expectJointFocal();
  await expect(panel(page)).toContainText('By way of photo 3');

  await dragBy(page, button(page, /^Move camera 3/), 0, -25);
  await expect.poll(() => linkOf(page).setup.settings.y3).toBeGreaterThan(50);
  await expect(row).toHaveAttribute('aria-busy', 'false');
  await expectJointFocal();

  await button(page, 'Simple view').click();
  await expect(button(page, /^Move camera 2/)).toBeVisible();
  await expect(button(page, /^Move camera 3/)).toBeHidden();
});

test('the roots are listed, the false one is named, and Guarded is explained', async ({ page }) => {
  await open(page, 'tab=roots&it=2');
  const { roots } = trialOf({}).estimates[0].trace[2];
  await expect(caption(page)).toContainText(`iteration 2 have ${roots.length} real roots. Root 1 (chosen)`);
  await page.getByLabel('Root in the close-up').selectOption('2');
  await expect(panel(page).locator('.finding')).toContainText('Root 3 gives');
  await open(page, 'tab=roots&y=0&noise=0&pp=0');
  await expect(caption(page)).toContainText('Root 1 (chosen, false)');
  await page.getByRole('checkbox', { name: 'Guarded' }).check();
  await page.getByLabel('Method to follow').selectOption('guarded');
  await expect(panel(page)).toContainText('Guarded has no multipliers');
});

test('dragging the principal point makes Bougnoux imaginary, and the figure is saved whole', async ({
  page,
}) => {
  await open(page, 'y=25&tab=bougnoux');
  const [{ f }] = trialOf({ y: 25 }).estimates[1].cameras;
  await expect(caption(page)).toContainText(`f₁ = ${f.toFixed(1)} px`);
  await dragBy(page, button(page, /^Assumed principal point/), 0, 80);
  await expect(caption(page)).toContainText('f₁ is imaginary');
  await expect.poll(() => linkOf(page).setup.settings.priorDy1).toBeGreaterThan(20);

  const saving = page.waitForEvent('download');
  await button(page, /^Save Bougnoux.* as SVG/).click();
  const svg = readFileSync(await (await saving).path(), 'utf8');
  expect(svg).toContain('<pattern');
  expect(svg).not.toMatch(/var\(|NaN/);
});

test('the equations hold the live numbers, and F and E are copied in full', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'tab=equations');
  const { F, estimates } = trialOf({});
  await expect(page.getByRole('group', { name: 'Intrinsics' })).toContainText(
    estimates[0].cameras[0].f.toFixed(1),
  );
  async function copied(name) {
    await button(page, `Copy ${name}`).click();
    await expect(page.getByText(`${name} is copied.`)).toBeVisible();
    return JSON.parse(await page.evaluate(() => navigator.clipboard.readText()));
  }
  const entries = (await copied('F')).flat();
  F.flat().forEach((entry, k) => expect(entries[k] / entry).toBeCloseTo(1, 5));
  const identity = { f: 1, cx: 0, cy: 0 };
  expect(essentialGap(await copied('E'), [identity, identity])).toBeLessThan(1e-6);
});

test('every tab draws a shared camera, photos and no methods, and says when there is no F', async ({
  page,
}) => {
  for (const link of ['same=1&y=0&noise=0&pp=0', 'photos=books&methods=']) {
    await page.goto(`#v=1&show.panels=tabs&${link}`);
    for (const name of TABS) {
      await showTab(page, name);
      expect(await panel(page).innerHTML()).not.toMatch(/[\s"(,ML-](NaN|Infinity|undefined)/);
    }
  }
  await open(page, 'free=1&pan2=-120&tab=plane');
  await expect(panel(page)).toContainText('There is no fundamental matrix');
});

test.describe('on a phone, in the dark theme', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: 'dark' });

  test('every tab fits the width and is accessible', async ({ page }) => {
    await open(page, 'y=25&show.controls=');
    for (const name of TABS) {
      await showTab(page, name);
      expect(await panel(page).evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
      await expectAccessible(page);
    }
  });
});
