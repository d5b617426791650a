import { expect, it, vi } from 'vitest';
import { colmapFile, file, MATCHES } from '../../test/samples.ts';
import { readViews } from './views.ts';

// A worker's FileReaderSync, over files whose slices are plain bytes.
vi.stubGlobal(
  'FileReaderSync',
  class {
    readAsArrayBuffer = (slice) => Uint8Array.from(slice).buffer;
  },
);
const dropped = ({ name, bytes }) => ({
  path: `scene/${name}`,
  file: { size: bytes.length, slice: (start, end) => bytes.subarray(start, end) },
});

it('turns a dropped project into a view graph, and leaves other files alone', () => {
  const names = ['database.db', 'binary/cameras.bin', 'binary/images.bin'];
  const { graph } = readViews(names.map(colmapFile).map(dropped));
  expect(graph.views.map(({ truth }) => truth.f)).toEqual([600, 600, 600, 600]);
  expect(graph.pairs.map(({ matches }) => matches.length)).toEqual(Array(6).fill(40));
  expect(readViews([dropped(file('1 2 3 4'))])).toBeNull();
});

it('suggests a part of too many views, and then reads it', () => {
  const views = Array(70).fill({ width: 640, height: 480 });
  const pairs = views.slice(1).map((_, view) => ({ views: [view, view + 1], matches: MATCHES }));
  const files = [dropped(file(JSON.stringify({ views, pairs })))];
  const { status, excess, suggested } = readViews(files);
  expect([status, excess]).toEqual(['choose', '70 views are more than the limit of 60']);
  expect(readViews(files, suggested).graph.pairs).toHaveLength(59);
});
