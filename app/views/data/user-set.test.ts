import { describe, expect, it } from 'vitest';
import { priorsOf } from '../../../src/synthetic/priors.ts';
import {
  lensesOf,
  pairSession,
  setOfGraph,
  viewsOfPair,
  withLens,
  withOneLens,
  withPhotos,
} from './user-set.ts';

const PHONE = { make: 'Acme', model: 'One', focalLength35: 26 };
const photo = (exif = {}, width = 800, height = 600) => ({
  size: { width, height },
  exif,
  orientation: 1,
  picture: 'p',
});
const viewsOf = (photos, known = []) =>
  withPhotos(
    known,
    photos.map((_, index) => `${index}.jpg`),
    photos,
  );

describe('the lenses of a set', () => {
  it('follow EXIF, also for a photo on its side, and are apart where it says nothing', () => {
    const zoomed = { ...PHONE, focalLength35: 52 };
    const photos = [
      photo(PHONE),
      photo(zoomed),
      photo(PHONE, 600, 800),
      photo(),
      photo(),
      photo(PHONE, 400, 300),
    ];
    expect(lensesOf(viewsOf([...photos, photo({ ...PHONE, serialNumber: '12' })]))).toEqual([
      [0, 2],
      [1],
      [3],
      [4],
      [5],
      [6],
    ]);
  });

  it('take in a photo without EXIF only if the user gave all the others one lens', () => {
    const apart = viewsOf([photo(), photo()]);
    expect(lensesOf(viewsOf([photo()], apart))).toHaveLength(3);
    expect(lensesOf(viewsOf([photo(), photo({}, 400, 300)], withOneLens(apart, true)))).toEqual([
      [0, 1, 2],
      [3],
    ]);
  });

  it('share the best prior when joined, and a view that leaves gets its own back', () => {
    const views = viewsOf([photo(), photo(PHONE), photo({}, 600, 800)]);
    const joined = withOneLens(views, true);
    expect(joined.map(({ prior, logFocalSigma }) => [prior.f, prior.cx, logFocalSigma])).toEqual(
      [400, 400, 300].map((cx) => [views[1].prior.f, cx, 0.1]),
    );
    const left = withLens(joined, 0, null);
    expect(lensesOf(left)).toEqual([[0], [1, 2]]);
    expect([left[0].prior.f, left[0].logFocalSigma]).toEqual([960, undefined]);
    expect(lensesOf(withOneLens(joined, false))).toHaveLength(3);
  });
});

describe('a pair of a set', () => {
  const size = { width: 640, height: 480 };
  const [prior, truth] = [
    { f: 650, cx: 330, cy: 235 },
    { f: 600, cx: 320, cy: 240 },
  ];
  const pair = { views: [1, 2], matches: [[1, 2, 3, 4]] };
  const views = [size, { ...size, camera: 'a', prior, truth }, { ...size, camera: 'b', truth }];
  const set = setOfGraph('project', [], { views, pairs: [pair] });

  it('has the priors of its views, and their truth only as a reference', () => {
    const { data, settings } = pairSession({ ...set, principalPointSigma: 2 }, pair);
    expect(priorsOf(settings, data.images)).toEqual([prior, { f: 768, cx: 320, cy: 240 }]);
    expect(settings).toMatchObject({ sharedCamera: false, principalPointSigma: 2 });
    expect(data.truth.cameras).toEqual([truth, truth]);
  });

  it('gives its lens and priors back to a set that grows from it', () => {
    const shared = { ...set, views: withLens(set.views, 2, 1) };
    const { data, settings } = pairSession(shared, pair);
    const grown = viewsOfPair(data, settings);
    expect(grown.map((view) => view.prior)).toEqual([prior, prior]);
    expect(lensesOf(grown)).toHaveLength(1);
  });
});
