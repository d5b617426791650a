import type { CDPSession, Page } from '@playwright/test';
import { median } from '../src/math/statistics.ts';
import { withApp } from './browser.ts';
import { rounded } from './scores.ts';

// `npm run bench -- experiments-browser [VISITS]`: Experiments, Weights and the map, as a visitor meets them.
// With FOCAL_LAB_OTHER_BUILD, it times only the first box plot, in both. The page is told that it has two
// cores, or one.
const VISITS = Number(process.argv[2] ?? 3);
const RERUNS = 20;
const DONE = { selector: '.run-status', text: 'Done in' };
const FIRST_MARKS = { selector: '.experiment-box rect', text: '' };
const FIRST_CURVE = { selector: '.weights-cursor', text: 'typical' };
const mapAt = (text: string) => ({ selector: '.figure-head', text });

type Milestone = typeof DONE;

/** Clicks the link, tab or button of this name, and gives the milliseconds to each milestone in turn. */
function timeClick(page: Page, name: string, milestones: Milestone[]): Promise<number[]> {
  return page.evaluate(
    async ([name, milestones]) => {
      const holds = ({ selector, text }) =>
        [...document.querySelectorAll(selector)].some((node) => node.textContent.includes(text));
      const start = performance.now();
      [...document.querySelectorAll<HTMLElement>('a, button')]
        .find((node) => node.textContent === name)
        .click();
      const times = [];
      for (const milestone of milestones) {
        do await new Promise((resolve) => setTimeout(resolve, 10));
        while (!holds(milestone));
        times.push(performance.now() - start);
      }
      return times;
    },
    [name, milestones] as const,
  );
}

/** A fresh page with fresh workers, once Explore has finished its own work. */
async function visit(page: Page, url: string, cores: number, keys = ''): Promise<void> {
  await page.goto('about:blank');
  await page.goto(`${url}#v=1${keys}`);
  await page
    .getByRole('table', { name: 'Estimates' })
    .getByRole('row', { name: /Bougnoux/ })
    .waitFor();
  await page.waitForTimeout(3000);
  await page.evaluate((value) => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value });
    globalThis.longestTask = 0;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries())
        globalThis.longestTask = Math.max(globalThis.longestTask, duration);
    }).observe({ type: 'longtask' });
  }, cores);
}

/** Megabytes in use after a collection, in the page and all of its workers. */
async function heapMegabytes(page: Page, session: CDPSession): Promise<number> {
  await session.send('HeapProfiler.collectGarbage');
  let bytes = (await session.send('Runtime.getHeapUsage')).usedSize;
  const { targetInfos } = await session.send('Target.getTargets');
  const workers = targetInfos.filter(({ type }) => type === 'worker');
  if (workers.length !== page.workers().length) throw new Error('Not every worker can be measured.');
  for (const { targetId } of workers) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    const ask = (method: string) =>
      new Promise<{ usedSize: number }>((resolve) => {
        session.on('Target.receivedMessageFromTarget', function onMessage({ message }) {
          const { id, result } = JSON.parse(message);
          // A message without an id is an event.
          if (id === undefined) return;
          session.off('Target.receivedMessageFromTarget', onMessage);
          resolve(result);
        });
        void session.send('Target.sendMessageToTarget', {
          sessionId,
          message: JSON.stringify({ id: 1, method }),
        });
      });
    await ask('HeapProfiler.collectGarbage');
    bytes += (await ask('Runtime.getHeapUsage')).usedSize;
    await session.send('Target.detachFromTarget', { sessionId });
  }
  return bytes / 1e6;
}

/** The two builds take turns, so that both meet the same load. */
async function compareBuilds(page: Page, url: string, otherUrl: string): Promise<void> {
  async function boxPlotSeconds(address: string): Promise<number> {
    await visit(page, address, 2);
    const [milliseconds] = await timeClick(page, 'Experiments', [DONE]);
    return milliseconds / 1000;
  }
  const visits: number[][] = [];
  while (visits.length < VISITS) {
    const [ours, other] = [await boxPlotSeconds(url), await boxPlotSeconds(otherUrl)];
    visits.push([ours, other, ours / other]);
  }
  const rowOf = ([ours, other, ratio]: number[]) => ({
    'this build (s)': rounded(ours, 2),
    'the other (s)': rounded(other, 2),
    ratio: rounded(ratio, 2),
  });
  const medians = [0, 1, 2].map((column) => median(visits.map((times) => times[column])));
  console.log('A whole box plot from cold, by visit');
  console.table({
    ...Object.fromEntries(visits.map((times, k) => [k + 1, rowOf(times)])),
    median: rowOf(medians),
  });
}

async function measureBuild(page: Page, url: string): Promise<void> {
  const times: Record<string, number[]> = {};
  const note = (name: string, value: number) => (times[name] ??= []).push(value);
  const noteTasks = async () => note('task', await page.evaluate(() => globalThis.longestTask));

  for (let round = 0; round < VISITS; round++) {
    for (const cores of [1, 2]) {
      await visit(page, url, cores);
      const [marks, figure] = await timeClick(page, 'Experiments', [FIRST_MARKS, DONE]);
      const [next, largest] = await timeClick(page, 'The prior for f₁', [FIRST_MARKS, DONE]);
      // A figure of 100 samples is over so soon that compiling and drawing would be timed as much as the pool.
      await page.getByRole('textbox', { name: 'Samples' }).fill('1000');
      await page.keyboard.press('Enter');
      await page.getByRole('button', { name: 'Cancel' }).waitFor();
      await page.getByText(DONE.text).waitFor({ timeout: 0 });
      const [again] = await timeClick(page, 'Run again', [DONE]);
      for (const [name, value] of Object.entries({ marks, figure, next, largest, again }))
        note(`${name} ${cores}`, value);
      await noteTasks();
    }
    await visit(page, url, 2);
    const [curve, sharp] = await timeClick(page, 'Weights', [FIRST_CURVE, DONE]);
    note('curve', curve);
    note('sharp', sharp);
    await timeClick(page, 'Run again', [{ selector: '.run-status', text: 'Running' }]);
    note('cancel', (await timeClick(page, 'Cancel', [{ selector: '.run-status', text: 'Cancelled' }]))[0]);
    await noteTasks();
    await visit(page, url, 2);
    const [coarse, finer] = await timeClick(page, 'Map', [mapAt(' rigs'), mapAt('13 × 13')]);
    note('coarse', coarse);
    note('finer', finer);
    await noteTasks();
  }

  await visit(page, url, 2, '&exp.samples=30');
  await timeClick(page, 'Experiments', [DONE]);
  const session = await page.context().newCDPSession(page);
  const heaps = [];
  for (let rerun = 0; rerun <= RERUNS; rerun++) {
    await timeClick(page, 'Run again', [DONE]);
    if (rerun % (RERUNS / 2) === 0) heaps.push(await heapMegabytes(page, session));
  }

  const seconds = (name: string): number => median(times[name]) / 1000;
  const rows = {
    'First marks, from the click that opens the view (s)': seconds('marks 2'),
    'First marks, from choosing another experiment (s)': seconds('next 2'),
    'A whole box plot from cold: 7 × 100 scenes, 4 methods (s)': seconds('figure 2'),
    'Largest figure: 9 × 100 scenes (s)': seconds('largest 2'),
    'First curve of Weights, from cold (s)': seconds('curve'),
    'The same, over a whole box plot (×; at most 3)': seconds('curve') / seconds('figure 2'),
    'Its whole curve (s)': seconds('sharp'),
    'Cancelling it (s)': seconds('cancel'),
    'First full map, 7 × 7 (s)': seconds('coarse'),
    'Map at 13 × 13 (s)': seconds('finer'),
    'Two workers against one, 9 × 1,000 scenes (×)': seconds('again 1') / seconds('again 2'),
    'Longest main-thread task; 0 if none reached 50 (ms)': Math.max(...times.task),
    'Heap of page and workers, first rerun (MB)': heaps[0],
    'Heap after 10 more (MB)': heaps[1],
    'Heap after 20 more (MB)': heaps[2],
  };
  console.log(`Medians of ${VISITS} visits`);
  console.table(Object.entries(rows).map(([measure, value]) => ({ measure, value: rounded(value, 2) })));
}

await withApp((page, url, otherUrl) =>
  otherUrl ? compareBuilds(page, url, otherUrl) : measureBuild(page, url),
);
