import { quantile } from '../src/math/statistics.ts';
import { withApp } from './browser.ts';

const CHANGES = 200;
const WARM_UP = 20;

/** Runs in the page: milliseconds from each move of a slider until its numbers and plots are laid out anew. */
async function dragSlider({ control, values }: { control: string; values: number[] }) {
  const slider = document.querySelector(`[data-control=${control}] input[type=range]`)!;
  const frame = document.querySelector<HTMLElement>('[data-pending]')!;
  const latencies: number[] = [];
  for (const value of values) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    await new Promise<void>((answered) => {
      const observer = new MutationObserver(() => {
        if (frame.dataset.pending === 'true') return;
        observer.disconnect();
        answered();
      });
      observer.observe(frame, { attributeFilter: ['data-pending'] });
      // React ignores an input event unless the value was set past its own tracking of it.
      Reflect.set(HTMLInputElement.prototype, 'value', String(value), slider);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      // An assumed f₁ needs no worker, and React has drawn its world by the end of this task.
      if (frame.dataset.pending !== 'true') {
        observer.disconnect();
        queueMicrotask(answered);
      }
    });
    frame.getBoundingClientRect();
    latencies.push(performance.now() - start);
  }
  return latencies;
}

const sweep = (from: number, step: number, period: number): number[] =>
  Array.from({ length: WARM_UP + CHANGES }, (_, index) => from + step * ((index % period) + 1));

const DRAGS = { y: sweep(-330, 3, 220), theta: sweep(-11, 0.1, 220), noise: sweep(0.05, 0.05, 60) };
const SCREENS = [
  { screen: 'first screen, without the 3D pane', link: '#v=2', drags: DRAGS, hidden: '.scene' },
  { screen: 'first screen', link: '#v=2', drags: { ...DRAGS, principalPointError: sweep(0, 0.5, 60) } },
  {
    screen: 'Why',
    link: '#v=2&assume=800',
    drags: { assume: sweep(400, 5, 180), y: DRAGS.y },
    ready: '.sketch canvas',
  },
  { screen: 'full lab', link: '#v=2&lab=1', drags: { ...DRAGS, priorF1: sweep(300, 5, 220) } },
  { screen: 'full lab, third camera', link: '#v=2&lab=1&third=1', drags: { y: DRAGS.y } },
  { screen: 'full lab, four methods', link: '#v=1', drags: { y: DRAGS.y } },
];

await withApp(async (page, url) => {
  const rows = [];
  for (const { screen, link, drags, hidden, ready = '[data-complete=true]' } of SCREENS) {
    for (const [control, values] of Object.entries(drags)) {
      await page.goto('about:blank');
      await page.goto(url + link);
      await page.locator(ready).waitFor({ state: 'attached' });
      if (hidden) await page.addStyleTag({ content: `${hidden} { display: none }` });
      const latencies = (await page.evaluate(dragSlider, { control, values })).slice(WARM_UP);
      const [median, p95] = [0.5, 0.95].map((share) => Number(quantile(latencies, share).toFixed(1)));
      rows.push({ screen, control, 'median (ms)': median, '95th percentile (ms)': p95 });
    }
  }
  console.table(rows);
});
