import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect } from '@playwright/test';
import { ROOM_FOCAL, walkAsY4m } from '../test/rendered-photos.ts';
import { launchOptions } from './browser.ts';
import { button, drop, file, openYourData, saved, savedProject, summary } from './data-page.ts';
import { expectAccessible, test } from './page.ts';

const CLIP = resolve('test-results/walk.y4m');
const { args, ...browser } = launchOptions();
const fakeCamera = [
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
  `--use-file-for-fake-video-capture=${CLIP}`,
];

test.use({ launchOptions: { ...browser, args: [...args, ...fakeCamera] } });
test.beforeEach(openYourData);

const clip = (name) => file(name, readFileSync(`test/fixtures/video/${name}`));

async function expectRoomFocal(page) {
  const { cameras, intervals } = JSON.parse(await saved(page, 'Results JSON'));
  expect(new Set(cameras.map(({ f }) => f)).size).toBe(1);
  expect(Math.abs(cameras[0].f / ROOM_FOCAL - 1)).toBeLessThan(0.03);
  expect(intervals[0][0]).toBeLessThan(ROOM_FOCAL);
  expect(intervals[0][1]).toBeGreaterThan(ROOM_FOCAL);
}

test('a video becomes upright frames of one lens, and one that cannot says why', async ({ page }) => {
  await drop(page, clip('walk.mp4'));
  await expect(page.getByText(/frames were chosen from walk\.mp4/)).toBeVisible();
  await expectRoomFocal(page);
  expect((await savedProject(page)).views[0]).toMatchObject({ width: 300, height: 400 });

  for (const [video, cause] of [
    [clip('hevc.mov'), /HEVC.*Most Compatible/],
    [file('cut.mp4', clip('walk.mp4').buffer.subarray(0, 20_000)), /cut\.mp4: the video is cut off/],
    [clip('still.webm'), /never moved.*sideways/],
    [clip('long.mp4'), /limit of 5 minutes/],
  ]) {
    await drop(page, video);
    await expect(page.getByRole('alert')).toContainText(cause);
  }
  await expect(summary(page)).toContainText(/\d+ photos/);
});

test('the camera finds its lens as it moves, is on only meanwhile, and loses nothing when unplugged', async ({
  page,
}) => {
  mkdirSync('test-results', { recursive: true });
  writeFileSync(CLIP, walkAsY4m(18, 4));
  await page.evaluate(() => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => {
      const stream = await open(wanted);
      window.track = stream.getVideoTracks()[0];
      return stream;
    };
  });
  const state = () => page.evaluate(() => window.track?.readyState);
  await button(page, 'Use this camera').click();
  await expect.poll(state).toBe('live');
  await page.getByRole('link', { name: 'Explore' }).click();
  await expect.poll(state).toBe('ended');
  await page.getByRole('link', { name: 'Your data' }).click();

  await button(page, 'Use this camera').click();
  // The clip loops, and frames that come round again are skipped, so their final number varies.
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText(
    /From ([3-9]|1\d) frames.*Usable/,
    { timeout: 90_000 },
  );
  await expect(page.getByRole('img', { name: 'Tracked points' }).locator('path').last()).toHaveAttribute(
    'd',
    /(M[^M]+){20}/,
  );
  await expectAccessible(page, 'main');
  await page.evaluate(() => window.track.dispatchEvent(new Event('ended')));
  await expect(page.getByRole('alert')).toContainText('unplugged');
  expect(await state()).toBe('ended');
  await expectRoomFocal(page);
});

test('a refused permission, a missing camera and plain HTTP each get their message', async ({ page }) => {
  for (const [name, message] of [
    ['NotAllowedError', 'not allowed'],
    ['NotFoundError', 'No camera was found'],
    [null, 'plain HTTP'],
  ]) {
    await page.evaluate((fault) => {
      if (fault) navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', fault));
      else delete Navigator.prototype.mediaDevices;
    }, name);
    await button(page, 'Use this camera').click();
    await expect(page.getByRole('alert')).toContainText(message);
  }
});
