import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { withInput } from '../../../src/project/pairs.ts';
import { readSession, writeSession } from '../../../src/project/session.ts';
import { graphOf } from '../../../src/project/views.ts';

vi.mock('./storage.ts', () => ({}));
vi.mock('./workers.ts', () => ({ reader: { stop() {} }, matcher: { stop() {} }, video: { stop() {} } }));
// A photo is its name. Its copy is the same name and does not move; any two others share three matches.
vi.mock('./matching.ts', () => ({
  MANY_PHOTOS: Infinity,
  decodePhotos: async (_task, files) =>
    files.map(({ name }) => ({
      size: { width: 640, height: 480 },
      exif: {},
      orientation: 1,
      picture: `data:image/jpeg;base64,${btoa(name)}`,
      gray: name,
    })),
  findFeatures: async (_task, photos) => photos,
  matchViews: async (_task, photos, { count }) =>
    photos.flatMap((second, b) =>
      photos
        .slice(0, b < count ? 0 : b)
        .map((first, a) => ({ views: [a, b], matches: found(first.gray, second.gray) })),
    ),
}));

const found = (a, b) => [1, 2, 3].map((row) => [a.charCodeAt(0), row, b.charCodeAt(0), row]);
const task = { step: (work) => work, report() {} };

/** A fresh page. */
async function load() {
  vi.resetModules();
  return { ...(await import('./store.ts')), ...(await import('./import-photos.ts')) };
}

/** The plain model: photos by name, each with its prior, width and lens, and the matches of each two names. */
const withPhoto = (model, name) => ({
  photos: [
    ...model.photos,
    {
      name,
      f: 768,
      width: 0,
      lens:
        model.photos.length > 1 && model.photos.every(({ lens }) => lens === model.photos[0].lens)
          ? model.photos[0].lens
          : Symbol(),
    },
  ],
  matches: {
    ...model.matches,
    ...Object.fromEntries(model.photos.map((old) => [old.name + name, found(old.name, name)])),
  },
});
const doubt = ({ f, width }) => width || (f === 768 ? 9 : 0.5);
const NOTHING = { photos: [], matches: {} };

const index = fc.nat(20);
const name = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const action = fc.oneof(
  fc.record({ kind: fc.constant('add'), name }),
  fc.record({ kind: fc.constantFrom('remove', 'open', 'delete', 'give', 'share'), at: index }),
  fc.record({ kind: fc.constantFrom('prior', 'width'), at: index, camera: fc.nat(1) }),
  fc.record({ kind: fc.constantFrom('undo', 'undo', 'redo', 'reload', 'replace') }),
);

test('random edits, imports, undos and reloads leave what a plain model of the project leaves', async () => {
  vi.useFakeTimers();
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 15, maxLength: 30 }), async (actions) => {
      let page = await load();
      const photos = (...names) => names.map((each) => new File([], each));
      await page.openPhotos(task, photos('a', 'b'), false);
      let [past, future, model] = [[NOTHING], [], withPhoto(withPhoto(NOTHING, 'a'), 'b')];
      const step = (next) => ([past, future, model] = [[...past, model], [], next]);

      for (const [count, { kind, name, at, camera }] of actions.entries()) {
        vi.advanceTimersByTime(1000);
        const { session, shown } = page.useProject.getState();
        const lab = page.dataLab.getState();
        const open = shown?.pair.views.map((view) => model.photos[view]);
        const key = open?.map((photo) => photo.name).join('');
        const withMatches = (matches) => step({ ...model, matches: { ...model.matches, [key]: matches } });
        const withLens = (photo, change) =>
          step({
            ...model,
            photos: model.photos.map((each) => (each.lens === photo.lens ? { ...each, ...change } : each)),
          });

        if (kind === 'undo' || kind === 'redo') {
          lab[kind]();
          if (kind === 'undo' && past.length > 0)
            [past, future, model] = [past.slice(0, -1), [model, ...future], past.at(-1)];
          if (kind === 'redo' && future.length > 0)
            [past, future, model] = [[...past, model], future.slice(1), future[0]];
        } else if (kind === 'replace') {
          await page.openPhotos(task, photos('c', 'd', 'c', 'e'), false);
          step(['c', 'd', 'e'].reduce(withPhoto, NOTHING));
        } else if (!session) continue;
        else if (kind === 'reload') {
          page = await load();
          page.showSession(readSession({ name: 's', bytes: Buffer.from(writeSession(session)) }));
          [past, future] = [[], []];
        } else if (kind === 'add') {
          await page.openPhotos(task, photos(name), true);
          if (!model.photos.some((photo) => photo.name === name)) step(withPhoto(model, name));
        } else if (kind === 'remove' && model.photos.length > 2) {
          page.removeView(session.project, at % model.photos.length);
          step({ ...model, photos: model.photos.toSpliced(at % model.photos.length, 1) });
        } else if (kind === 'open') page.selectPair(at % session.project.pairs.length);
        else if (!shown) continue;
        else if (kind === 'delete') {
          lab.data.onEditMatches(lab.data.dataset.matches.slice(1));
          withMatches(model.matches[key].slice(1));
        } else if (kind === 'give') {
          const input = { matches: [[at, 0, 0, count]], candidates: [] };
          page.editPair((pair) => ({ ...withInput(pair, input, ['m.csv']), coordinates: 'centred' }));
          withMatches([[at + 320, 240, 320, count + 240]]);
        } else if (kind === 'prior') {
          lab.change({ [['priorF1', 'priorF2'][camera]]: 500 + count });
          withLens(open[camera], { f: 500 + count });
        } else if (kind === 'width') {
          lab.change({ [['logFocalSigma', 'logFocalSigma2'][camera]]: (count + 1) / 100 });
          withLens(open[camera], { width: (count + 1) / 100 });
        } else if (kind === 'share' && open[0].f === open[1].f && open[0].width === open[1].width) {
          const shared = open[0].lens !== open[1].lens;
          lab.change({ sharedCamera: shared });
          const moved = { ...open[1], lens: shared ? open[0].lens : Symbol() };
          step({ ...model, photos: model.photos.map((each) => (each === open[1] ? moved : each)) });
        }

        const now = page.useProject.getState();
        const { views = [], pairs = [] } = now.session ? graphOf(now.session.project) : {};
        const lensOf = (photo) => model.photos.filter(({ lens }) => lens === photo.lens);
        const best = (photo) => lensOf(photo).toSorted((a, b) => doubt(a) - doubt(b))[0];
        expect(views.map((view) => [view.name, view.prior.f, view.logFocalSigma ?? 0])).toEqual(
          model.photos.map((photo) => [photo.name, best(photo).f, best(photo).width]),
        );
        expect(pairs).toHaveLength(Math.abs(views.length * (views.length - 1)) / 2);
        for (const pair of pairs)
          expect(pair.matches).toEqual(model.matches[pair.views.map((view) => views[view].name).join('')]);
        const { data, settings, canUndo, canRedo } = page.dataLab.getState();
        expect([canUndo, canRedo]).toEqual([past.length > 0, future.length > 0]);
        if (!now.shown) continue;
        const [first, second] = now.shown.pair.views.map((view) => model.photos[view]);
        expect(data.dataset.matches).toEqual(model.matches[first.name + second.name]);
        expect(settings).toMatchObject({
          priorF1: best(first).f,
          priorF2: best(second).f,
          sharedCamera: first.lens === second.lens,
        });
      }
    }),
    { seed: 17, numRuns: 60 },
  );
  vi.useRealTimers();
});
