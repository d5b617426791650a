import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { calibrateViews } from '../../src/multiview/calibrate-views.ts';
import { DEFAULT_SETTINGS } from '../../src/synthetic/settings.ts';
import { estimateRows } from '../panels/estimates/rows.ts';
import { estimatesCsv, spreadCsv } from './exports.ts';

const read = (csv) => Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
const resultOf = (changes) => ({
  ...analyse({
    settings: { ...DEFAULT_SETTINGS, ...changes },
    methods: ['iterative', 'refined'],
    dataset: null,
  }),
  example: null,
  data: null,
});

test('the estimates CSV is the table: the iteration on show, pinned rows, intervals and the third camera', () => {
  const [now, pinned] = [resultOf({ thirdCamera: true }), resultOf({ y: 150 })];
  const { trace } = now.estimates[0];
  const joint = { of: now, value: calibrateViews(now.thirdView.problem), settled: true };
  const rows = read(
    estimatesCsv(estimateRows(now, { method: 'iterative', trace, index: 1 }, { pinned, joint })),
  );
  expect(rows.map(({ method }) => method).join()).toBe(
    'iterative,iterative,refined,refined,joint,prior,truth',
  );
  expect(rows[0]).toMatchObject({
    status: 'under-way',
    iterations: 1,
    f1: trace[1].cameras[0].f,
    pinned: false,
  });
  expect(rows[1]).toMatchObject({ f1: pinned.estimates[0].cameras[0].f, pinned: true });
  expect(rows.slice(0, 2).map(({ settings }) => /Height y (\d+)/.exec(settings)[1])).toEqual(['300', '150']);
  expect([rows[2].f2_low, rows[2].f2_high]).toEqual(now.estimates[1].intervals[1]);
  expect([rows[4].f3, rows[4].f3_high]).toEqual([joint.value.cameras[2].f, joint.value.intervals[2][1]]);
  expect([rows[5].f3, rows[6].f3]).toEqual([600, 500]);
});

test('the spread counts its draws from one, and says what they are', () => {
  const [first, failed] = read(spreadCsv(resultOf({ y: 150 }), [{ iterative: [610, 405], refined: null }]));
  expect(first).toMatchObject({ draw: 1, f1: 610, unit: 'px', settings: expect.stringContaining('y 150') });
  expect(failed).toMatchObject({ draw: 1, method: 'refined', f1: null });
});
