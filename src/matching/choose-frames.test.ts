import { expect, test } from 'vitest';
import { compileKernels } from '../../kernels/compile.ts';
import { createRandom } from '../math/random.ts';
import { chooseFrames } from './choose-frames.ts';
import { shrunk } from './image.ts';
import { createKernels } from './kernels.ts';

const kernels = createKernels(new WebAssembly.Module(await compileKernels()));
const [width, height, wallWidth] = [240, 180, 1200];
const random = createRandom(3);
const waves = Array.from({ length: 30 }, () => [random() - 0.5, random() - 0.5, 7 * random()]);
const wall = Uint8ClampedArray.from({ length: wallWidth * height }, (_, at) =>
  waves.reduce(
    (sum, [u, v, phase]) =>
      sum + 11 * Math.sin(u * (at % wallWidth) + v * Math.floor(at / wallWidth) + phase),
    128,
  ),
);

/** The wall from `shift` on, smeared sideways over `smear` pixels. */
function frame(shift, smear = 1) {
  const data = Uint8Array.from({ length: width * height }, (_, at) => {
    const start = Math.floor(at / width) * wallWidth + (at % width) + shift;
    return wall.subarray(start, start + smear).reduce((sum, shade) => sum + shade, 0) / smear + 3 * random();
  });
  return { width, height, data };
}

async function choose(count, frameAt) {
  async function* frames() {
    for (let time = 0; time < count; time++) yield { time, gray: frameAt(time) };
  }
  return chooseFrames(kernels, frames());
}

test('frames are spread over the motion, not over a pause, and the smeared ones are passed over', async () => {
  const shiftAt = (time) => 4 * Math.max(0, time - 30);
  const { times, isWhole } = await choose(90, (time) => frame(shiftAt(time), time % 3 === 0 ? 1 : 4));
  expect([times.length, isWhole]).toEqual([9, true]);
  expect(times.filter((time) => time % 3 !== 0)).toEqual([]);
  expect(times.filter((time) => time <= 30)).toHaveLength(1);
  expect(times.at(-1)).toBeGreaterThan(80);
});

test('a frame with padded rows shrinks to the means of its blocks', () => {
  const data = Uint8Array.of(0, 10, 50, 70, 255, 20, 10, 50, 70, 255);
  expect([...shrunk({ width: 4, height: 2, data }, 5, { width: 2, height: 1 }).data]).toEqual([10, 60]);
});

test('a hand that only trembles gives one frame, and a blank wall none', async () => {
  expect((await choose(40, (time) => frame(3 * (time % 2)))).times).toHaveLength(1);
  expect((await choose(5, () => ({ width, height, data: new Uint8Array(width * height) }))).times).toEqual(
    [],
  );
});

test('a long walk is read only until its frames would stop overlapping', async () => {
  const { times, isWhole } = await choose(90, (time) => frame(10 * time));
  expect(isWhole).toBe(false);
  expect(Math.max(...times.slice(1).map((time, at) => 10 * (time - times[at])))).toBeLessThan(width / 2);
});
