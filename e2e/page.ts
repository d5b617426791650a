import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from '@playwright/test';
import { readLink } from '../app/state/link.ts';
import { METHODS } from '../src/calibration/methods.ts';
import { runSyntheticTrial } from '../src/analysis/trial.ts';

/** Fails a test whose page throws, logs an error or asks any other host for anything. */
export const test = base.extend({
  page: async ({ page, baseURL }, run) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      if (request.url().startsWith('http') && !request.url().startsWith(baseURL)) faults.push(request.url());
    });
    await run(page);
    expect(faults).toEqual([]);
  },
});

/** Software WebGL is slow, so only the tests of the 3D pane keep it. */
export async function withoutWebGL(page) {
  await page.addInitScript(() => {
    const { value: getContext } = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, 'getContext');
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
    };
  });
}

export const table = (page) => page.getByRole('table', { name: 'Estimates' });
export const slider = (page, name) => page.getByRole('slider', { name: new RegExp(`^${name}`) });
export const button = (page, name) => page.getByRole('button', { name });
export const linkOf = (page) => readLink(new URL(page.url()).hash).link;

/** The table shows what the library computes for these settings. Returns the trial. */
export async function expectEstimates(page, settings) {
  const trial = runSyntheticTrial(settings, ['iterative', 'bougnoux'], { trace: true });
  for (const { method, cameras } of trial.estimates) {
    const row = table(page).getByRole('row', { name: new RegExp(`^${METHODS[method].label}`) });
    const cells = row.getByRole('cell');
    if (cameras) {
      await expect(cells.nth(0)).toHaveText(cameras[0].f.toFixed(1));
      await expect(cells.nth(1)).toHaveText(cameras[1].f.toFixed(1));
    } else await expect(cells.last()).toHaveText(/no answer|imaginary|root|degenerate|no F/);
  }
  return trial;
}

/** With a `part`, only that is checked, and it must also fit its width. */
export async function expectAccessible(page, part?: string) {
  // The legacy mode stays in the page, where the usual one opens another. Describing what passed takes half the time.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (part ? axe.include(part) : axe).analyze();
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(grave.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`)).toEqual([]);
  if (part) expect(await page.locator(part).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
}

export async function dragBy(page, target, dx, dy) {
  const { x, y, width, height } = await target.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await page.mouse.up();
}

export async function expectInViewTogether(page) {
  const plot = page.getByRole('figure', { name: 'f₁ at every height' });
  for (const part of [page.getByRole('region', { name: '3D scene' }), slider(page, 'Height'), plot])
    await expect(part).toBeInViewport({ ratio: 0.99 });
}

/** Moves a finger from a point, as a phone reports it: the browser decides whether that scrolls. */
export async function swipe(page, { x, y }, dx, dy) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, share) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: type === 'touchEnd' ? [] : [{ x: x + share * dx, y: y + share * dy }],
    });
  await touch('touchStart', 0);
  for (const share of [0.2, 0.4, 0.6, 0.8, 1]) await touch('touchMove', share);
  // It comes to rest before it lifts, or the page would scroll on under the next touch.
  await page.waitForTimeout(200);
  await touch('touchEnd', 1);
  await session.detach();
}
