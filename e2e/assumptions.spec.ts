import { expect } from '@playwright/test';
import { pairProblem, syntheticSet, withOneLens } from '../test/sets.ts';
import { button, file, openYourData, pick, solved } from './data-page.ts';
import { expectAccessible, test } from './page.ts';

test.beforeEach(openYourData);

const verdict = (page) => page.getByRole('region', { name: 'Verdict' });
const lenses = (page) => page.getByRole('table', { name: 'Lenses' });

test('a zoom that was declared as one lens is named, and one click gives each view its own', async ({
  page,
}) => {
  const { views, pairs } = withOneLens(
    syntheticSet({ count: 4, points: 150, focals: [1300, 1400, 1550, 1700] }),
  );
  await pick(page, file('zoom.json', JSON.stringify({ views, pairs })));
  await expect(verdict(page)).toContainText('Unreliable. These photos do not fit one focal length');
  await expectAccessible(page, 'main');
  await button(page, 'Give each a lens of its own').click();
  await expect(verdict(page)).toContainText('Usable');
  await expect(lenses(page)).toContainText(/1(29|30)\d[^]*1(69|70)\d/);
});

test('two photos of one size are offered one lens, and a prior in millimetres is ignored', async ({
  page,
}) => {
  const set = syntheticSet({ count: 2, step: 0.5, seed: 3, points: 150, level: true });
  const images = set.views.map(({ width, height }) => ({ width, height }));
  await pick(page, file('pair.json', JSON.stringify({ images, matches: pairProblem(set).matches })));
  await button(page, 'Use this data').click();
  await expect(verdict(page)).toContainText('usually from one camera');
  await button(page, 'They are from one camera').click();
  await expect(page.getByLabel('Same camera')).toBeChecked();
  await solved(page);
  await expect(lenses(page)).toContainText(/distortion: (little|unsure), k from/);

  await page.getByLabel('Prior f', { exact: true }).fill('26');
  await page.keyboard.press('Enter');
  await expect(verdict(page)).toContainText('looks like millimetres');
  await expect(lenses(page)).toContainText(/1[23]\d\d/);
});
