import { expect } from '@playwright/test';
import { VIEWS } from '../app/state/link.ts';
import { TABS } from '../app/state/setup.ts';
import { button, test, withoutWebGL } from './page.ts';
import { findTextFaults } from './text-faults.ts';

const PHONE = { width: 390, height: 720 };
const SIZES = [PHONE, { width: 800, height: 600 }, { width: 1280, height: 720 }];

const SCREENS = [
  ...VIEWS.map((view) => `view=${view}`),
  'y=0',
  'y=0&show.present=1',
  ...['world', 'pages', 'formula', 'motions'].map((part) => `assume=800&why.part=${part}`),
  ...TABS.map((tab) => `lab=1&tab=${tab}`),
];

test.use({ contextOptions: { reducedMotion: 'reduce' } });
test.beforeEach(({ page }) => withoutWebGL(page));

async function settle(page) {
  await page.waitForFunction(
    () =>
      !document.querySelector('[data-pending=true]') &&
      ![...document.querySelectorAll('.placeholder')].some(({ textContent }) => textContent.endsWith('…')),
  );
}

/** Every size in turn, starting with the one that the page has, since each change lays it out anew. */
async function faultsAtEverySize(page, name, alsoOnPhone?) {
  const faults = [];
  const { width } = page.viewportSize();
  for (const size of width === PHONE.width ? SIZES : SIZES.toReversed()) {
    await page.setViewportSize(size);
    // One frame for the sizes to be observed, and one for what is drawn in them.
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
    faults.push(
      ...(await page.evaluate(findTextFaults)).map((fault) => `${name} at ${size.width}: ${fault}`),
    );
    if (size === PHONE) await alsoOnPhone?.();
  }
  return faults;
}

test('the check finds text that collides or is cut off', async ({ page }) => {
  await page.setContent(`<svg><text y="20">200</text><text x="12" y="20">400</text><text x="290" y="60">600</text></svg>
    <p style="width: 2em; overflow: hidden">Bougnoux</p><p style="width: 2em; overflow: auto">Iterative</p>`);
  expect(await page.evaluate(findTextFaults)).toEqual([
    '“600” is cut off',
    '“Bougnoux” is cut off',
    '“400” lies over “200”',
  ]);
});

test('no text collides or is cut off in any view', async ({ page }) => {
  const faults = [];
  for (const screen of SCREENS) {
    await page.goto(`#v=2&${screen}`);
    await settle(page);
    faults.push(...(await faultsAtEverySize(page, screen)));
  }
  expect(faults).toEqual([]);
});

test('every step is legible, fits a phone with its controls, opens undone and notices its task', async ({
  page,
}) => {
  test.slow();
  const faults = [];
  await page.goto('#v=2&view=lessons&lesson.n=1');
  const next = page.getByRole('navigation', { name: 'Steps' }).getByRole('button').last();
  for (let last = false; !last;) {
    await expect(page.getByRole('heading', { name: 'Try it' })).toBeVisible();
    await settle(page);
    const name = await page.locator('.player-head h2').innerText();
    faults.push(
      ...(await faultsAtEverySize(page, name, async () => {
        const [stage, steps] = await page
          .locator('.scene-stage, .player-steps')
          .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
        if (stage.top < 0 || stage.bottom > steps.top)
          faults.push(`${name}: the figure and its controls do not fit a phone`);
      })),
    );
    await button(page, 'Show me').press('Enter');
    await expect(page.getByRole('region', { name: 'What you saw' })).toBeVisible();
    faults.push(...(await page.evaluate(findTextFaults)).map((fault) => `${name}, done: ${fault}`));
    last = (await next.innerText()).includes('Finish');
    await next.press('Enter');
  }
  await expect(page.getByRole('heading', { name: 'Can two photos' })).toBeVisible();
  expect(faults).toEqual([]);
});
