import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { button, drop, file, saved } from './data-page.ts';
import { expectAccessible, linkOf, slider, table, test, withoutWebGL } from './page.ts';

const frozen = readFileSync('test/fixtures/slides-v1.json', 'utf8');
const title = (page, name) => expect(page.getByRole('heading', { level: 2, name })).toBeVisible();
const listed = (page) => page.getByRole('list', { name: 'Slides' }).locator('.slide-title');

async function savedSlides(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save slides').click()]);
  return JSON.parse(readFileSync(await download.path(), 'utf8')).slides;
}

test.beforeEach(({ page }) => withoutWebGL(page));

test('scenes become slides, which are reordered, undone, kept, played live and sent as a link', async ({
  page,
  browser,
}) => {
  for (const [name, link] of [
    ['Apart', 'v=2&y=250&eye=-20,30,1'],
    ['Valley', 'v=2&lab=1&y=0&tab=plane'],
  ]) {
    await page.goto(`#${link}`);
    await button(page, 'Add to slides').click();
    await page.getByLabel('Title').fill(name);
    await button(page, 'Add').click();
  }
  await page.getByRole('link', { name: 'Slides' }).click();
  await button(page, 'Move slide 2 up').click();
  await button(page, 'Delete slide 2').click();
  await expect(listed(page)).toHaveText(['1 Valley']);
  await button(page, 'Undo').click();
  await page.reload();
  await expect(listed(page)).toHaveText(['1 Valley', '2 Apart']);
  expect((await savedSlides(page)).map(({ link }) => link)).toEqual([
    expect.stringContaining('show.figure=plane'),
    expect.stringContaining('eye=-20,30,1'),
  ]);
  await button(page, 'Edit slide 1').click();
  await expectAccessible(page);

  await button(page, 'Play 2 slides').click();
  await expect(slider(page, 'Height')).toHaveValue('0');
  await expect(page.getByRole('figure').first()).toBeVisible();
  await page.evaluate(() => {
    window.heights = new Set();
    (function look() {
      window.heights.add(document.querySelector('[data-control=y] [type=range]')?.value);
      requestAnimationFrame(look);
    })();
  });
  await page.keyboard.press('PageDown');
  await expect(slider(page, 'Height')).toHaveValue('250');
  expect(await page.evaluate(() => [...window.heights].some((y) => y > 0 && y < 250))).toBe(true);
  await slider(page, 'Height').fill('120');
  await expect.poll(() => linkOf(page).setup.settings.y).toBe(120);

  await button(page, 'Share').click();
  const elsewhere = await browser.newPage();
  await elsewhere.goto(await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue());
  await title(elsewhere, 'Apart');
  await elsewhere.context().close();
});

test('a deck’s file plays with its text as text, hides the truth until it is revealed, and prints', async ({
  page,
}) => {
  await page.goto('#v=2');
  const deck = JSON.parse(frozen);
  await drop(
    page,
    file('talk.json', JSON.stringify({ ...deck, slides: [...deck.slides, { title: 'Broken' }] })),
  );
  await expect(page.getByText('Slide 4, “Broken”, is damaged')).toBeVisible();
  await button(page, 'Dismiss').click();
  const text = page.getByRole('group', { name: 'Text' });
  await expect(text).toContainText('It costs $5, and');
  await expect(text).toContainText('<img src=x onerror=alert(1)>');
  await expect(text.locator('.katex')).toHaveCount(1);

  await page.keyboard.press('ArrowRight');
  await title(page, 'Meeting');
  await expect(table(page)).toContainText('Prior');
  await expect(page.getByText(/^Truth|Far enough/)).toHaveCount(0);
  await page.keyboard.press('ArrowRight');
  await expect(table(page)).toContainText('Truth');
  await expect(text).toContainText('Far enough.');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => linkOf(page).params.slides.at).toBe('3');
  await page.reload();
  await expect(page.locator('.guest-view').getByRole('figure').first()).toBeVisible();

  await button(page, deck.title).click();
  await button(page, 'Worksheet').click();
  const paper = page.getByRole('article');
  await expect(paper.getByRole('img')).toHaveCount(3);
  await expect(paper.locator('section').nth(1)).not.toContainText('Far enough');
  await expect(paper).toContainText(/Answers.*Far enough/);
  // Two slides to a page, and the answers on their own.
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g)).toHaveLength(3);
  await button(page, 'Back').click();
  await button(page, 'Copy to your slides').click();
  expect(await savedSlides(page)).toEqual(deck.slides);
});

test('stored slides of version 1 open, and a lesson is copied after them', async ({ page }) => {
  await page.addInitScript((json) => localStorage.setItem('focal-lab:slides', json), frozen);
  await page.goto('#v=2&view=lessons&lesson.at=the-most-natural-mistake');
  await button(page, 'Copy this lesson to your slides').click();
  await expect(listed(page).nth(3)).toHaveText('4 The most natural mistake');
  await expect(listed(page).first()).toHaveText('1 Apart');
});

test('a film has every frame however slow the machine, and leaves the scene as it was when cancelled', async ({
  page,
}) => {
  await page.goto('#v=2&y=200&cap=2');
  await expect(table(page)).toBeVisible();
  const film = async (name) => {
    await button(page, 'Export').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
    return readFileSync(await download.path());
  };
  const track = await new Input({
    source: new BufferSource(await film('The iterations as MP4')),
    formats: ALL_FORMATS,
  }).getPrimaryVideoTrack();
  // Two iterations of 0.7 s, and 0.6 s at each end.
  expect([await track.getCodec(), (await track.computePacketStats()).packetCount]).toEqual(['avc', 65]);
  expect(String((await film('The iterations as GIF')).subarray(0, 6))).toBe('GIF89a');

  await button(page, 'Export').click();
  await button(page, 'The flight into the degeneracy as MP4').click();
  await expect
    .poll(() => page.getByRole('progressbar').getAttribute('value').then(Number))
    .toBeGreaterThan(0.15);
  await button(page, 'Cancel').click();
  await expect(slider(page, 'Height')).toHaveValue('200');
  expect(await saved(page, '3D scene as SVG')).toMatch(/<image [^]*Camera 2/);
});
