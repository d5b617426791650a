import { describe, expect, it } from 'vitest';
import { priorsOf } from '../synthetic/priors.ts';
import {
  isBlind,
  lensesOf,
  withBlindPriors,
  withLens,
  withLensPriors,
  withOneLens,
  withPrior,
} from './lenses.ts';
import { interpretPair, twoViewsOf } from './pairs.ts';
import { initialSettings, settingsOf, withSettings } from './settings.ts';
import { projectOfGraph, viewOfPhoto, withViews } from './views.ts';

const PHONE = { make: 'Acme', model: 'One', focalLength35: 26 };
const photo = (exif = {}, width = 800, height = 600) => ({
  size: { width, height },
  exif,
  orientation: 1,
  picture: 'p',
});
const viewsOf = (photos, known = []) =>
  withViews(
    known,
    photos.map((each, index) => viewOfPhoto(`${index}.jpg`, each)),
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

  it('keep a typed prior through sharing and back, and its width when it is typed', () => {
    const typed = withPrior(viewsOf([photo(PHONE), photo({ ...PHONE, model: 'Two' })]), 1, { f: 500 });
    const back = withLensPriors(withOneLens(withOneLens(typed, true), false));
    expect(back.map(({ prior, logFocalSigma }) => [prior.f, logFocalSigma])).toEqual([
      [600.9, 0.1],
      [500, 0.1],
    ]);
  });

  it('set EXIF aside and take it back, and leave a typed prior alone', () => {
    const views = viewsOf([photo(PHONE), photo(), photo({ ...PHONE, model: 'Two' })]);
    const blind = withBlindPriors(views, true);
    expect([isBlind(views), isBlind(blind)]).toEqual([false, true]);
    expect(blind.map(({ prior, logFocalSigma }) => [prior.f, logFocalSigma])).toEqual(
      views.map(() => [960, undefined]),
    );
    expect(withBlindPriors(blind, false)).toEqual(views);
    expect(withBlindPriors(withPrior(views, 2, { f: 500 }), true)[2].prior.f).toBe(500);
  });

  it('share the best prior when joined, and a view that leaves gets its own back', () => {
    const views = viewsOf([photo(), photo(PHONE), photo({}, 600, 800)]);
    const joined = withOneLens(views, true);
    expect(
      withLensPriors(joined).map(({ prior, logFocalSigma }) => [prior.f, prior.cx, logFocalSigma]),
    ).toEqual([400, 400, 300].map((cx) => [views[1].prior.f, cx, 0.1]));
    const left = withLensPriors(withLens(joined, 0, null));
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
  const project = { ...projectOfGraph('project', [], { views, pairs: [pair] }), principalPointSigma: 2 };
  const session = { project, settings: initialSettings(project) };

  it('has the priors of its views, and their truth only as a reference', () => {
    const { dataset } = interpretPair(twoViewsOf(project, pair));
    const settings = settingsOf(session, pair);
    expect(priorsOf(settings, dataset.images)).toEqual([prior, { f: 768, cx: 320, cy: 240 }]);
    expect(settings).toMatchObject({ sharedCamera: false, principalPointSigma: 2 });
    expect(dataset.truth.cameras).toEqual([truth, truth]);
  });

  it('writes what is changed in the lab to its views, and leaves the project alone otherwise', () => {
    const patch = { priorF2: 500, priorDy1: 7, logFocalSigma: 0.1 };
    const changed = withSettings(session, pair, patch);
    expect(changed.project.views.map((view) => [view.prior.f, view.prior.cy, view.logFocalSigma])).toEqual([
      [768, 240, undefined],
      [650, 247, 0.1],
      [500, 240, undefined],
    ]);
    expect(settingsOf(changed, pair)).toMatchObject({ ...patch, logFocalSigma2: 0.5 });
    expect(withSettings(session, pair, { threshold: 5 }).project).toBe(project);
  });
});
