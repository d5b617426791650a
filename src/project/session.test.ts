import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../errors.ts';
import { MAX_MATCHES } from '../limits.ts';
import { DEFAULT_SETTINGS } from '../synthetic/settings.ts';
import { openPairOf } from './pairs.ts';
import { settingsOf } from './settings.ts';
import { isSessionFile, readSession, sessionFromJson, writeSession } from './session.ts';

const frozen = readFileSync('test/fixtures/session-v1.json', 'utf8');
const frozenSet = readFileSync('test/fixtures/session-v2.json', 'utf8');
const frozenProject = readFileSync('test/fixtures/session-v3.json', 'utf8');
const labSettings = (session) => settingsOf(session, openPairOf(session));
const file = (text, encoding = 'utf8') => ({ name: 's.json', bytes: Buffer.from(text, encoding) });

function changed(change, text = frozen) {
  const value = JSON.parse(text);
  change(value);
  return () => sessionFromJson('s.json', value);
}

describe('a session file', () => {
  it('of version 1 opens whole, with defaults for the settings that it lacks', () => {
    const { data, settings, methods } = JSON.parse(frozen);
    const session = readSession(file(frozen));
    const { matches, coordinates, fundamental, credit } = data;
    expect(session).toMatchObject({
      methods,
      project: {
        credit,
        views: [0, 1].map((at) => ({
          ...data.images[at],
          name: data.names[at],
          picture: data.pictures[at],
          imported: data.priors[at],
          truth: data.truth.cameras[at],
          cameraName: data.cameraName,
        })),
        pairs: [{ matches, coordinates, fundamental, files: ['F.txt'], truePose: data.truth.pose }],
      },
    });
    expect(labSettings(session)).toEqual({ ...DEFAULT_SETTINGS, ...settings });
  });

  it('of version 1 keeps its weights, its one width and the prior that a shared camera hid', () => {
    const settings = { sharedCamera: true, focalWeight: 0.3, priorF1: 768, priorF2: 900, priorDx1: 4 };
    const session = changed((s) => (s.settings = settings))();
    expect(labSettings(session)).toMatchObject({ ...settings, priorF2: 768, priorDx1: 4 });
    const typed = changed((s) => (s.settings = { ...settings, priorF1: 700, logFocalSigma: 0.2 }))();
    expect(typed.project.views.map(({ prior, logFocalSigma }) => [prior.f, logFocalSigma])).toEqual([
      [700, 0.2],
      [900, 0.2],
    ]);
  });

  it('of version 2 opens whole, with the edits of its open pair in the set', () => {
    const { set, methods } = JSON.parse(frozenSet);
    const { names, ...contents } = set;
    const project = { ...contents, name: names[0] };
    expect(readSession(file(frozenSet))).toMatchObject({ project, open: 1, methods });
    expect(changed((s) => delete s.data, frozenSet)()).toMatchObject({ project });
    const edited = changed((s) => {
      s.data.matches.pop();
      Object.assign(s.settings, { priorF2: 950, logFocalSigma: 0 });
    }, frozenSet)().project;
    expect(edited.pairs[1].matches).toEqual(set.pairs[1].matches.slice(0, 1));
    expect(edited.views.map(({ prior, logFocalSigma }) => [prior.f, logFocalSigma])).toEqual([
      [629.4, 0.1],
      [629.4, 0.1],
      [950, undefined],
    ]);
  });

  it('of version 3 opens whole, and is written as it was read', () => {
    expect(JSON.parse(writeSession(readSession(file(frozenProject))))).toMatchObject(
      JSON.parse(frozenProject),
    );
  });

  it.each([
    ['set.views.1.picture', (s) => (s.set.views[1].picture = 'photo.jpg')],
    ['set.pairs', (s) => (s.set.pairs[0].views = [0, 3])],
    ['set.pairs.1.matches.0', (s) => (s.set.pairs[1].matches[0] = [1, 2])],
    ['neither matches nor F', (s) => (s.data = s.set = undefined)],
  ])('with a set is refused with "%s"', (cause, change) => {
    expect(changed(change, frozenSet)).toThrow(cause);
  });

  it('reopens as it was written, to the last digit', () => {
    const session = readSession(file(frozen));
    session.project.pairs[0].matches = [[Math.PI, 1 / 3, 1e-9, 12345.678901234]];
    session.project.pairs[0].files = ['"</script>\n=1+1 é.csv'];
    const written = file(writeSession(session));
    expect(isSessionFile(written)).toBe(true);
    expect(readSession(written)).toEqual(session);
  });

  it('is told from other JSON, also when saved again as UTF-16', () => {
    const resaved = file(`\ufeff${frozen}`, 'utf16le');
    expect(isSessionFile(resaved)).toBe(true);
    expect(readSession(resaved)).toEqual(readSession(file(frozen)));
    expect(isSessionFile(file('{"matches": []}'))).toBe(false);
  });

  it('drops a method that this version does not know', () => {
    expect(changed((s) => (s.methods = ['future', 'fetzer']))().methods).toEqual(['fetzer']);
  });

  it.each([
    ['version 4', (s) => (s.version = 4)],
    ['not a Focal Lab session', (s) => delete s.format],
    ['data.pictures.1', (s) => (s.data.pictures[1] = 'photo.jpg')],
    ['data.matches.1 ', (s) => (s.data.matches[1][2] = null)],
    ['data.images.0.width', (s) => (s.data.images[0].width = 0)],
    ['data.fundamental', (s) => (s.data.fundamental.chosen = 2)],
    ['settings.priorF1', (s) => (s.settings.priorF1 = -5)],
    ['neither matches nor F', (s) => (s.data.matches = s.data.fundamental = undefined)],
    ['200,000 matches', (s) => (s.data.matches = Array(MAX_MATCHES + 1).fill([1, 2, 3, 4]))],
  ])('is refused with "%s"', (cause, change) => {
    expect(changed(change)).toThrow(cause);
  });

  it('that is cut or corrupted anywhere opens or gives an InputError', () => {
    const damage = fc.tuple(
      fc.nat(frozen.length),
      fc.nat(30),
      fc.constantFrom('', '0', 'null', '"', '1e999', '[]'),
    );
    fc.assert(
      fc.property(damage, ([at, length, insert]) => {
        try {
          return (
            readSession(file(frozen.slice(0, at) + insert + frozen.slice(at + length))).project.views
              .length === 2
          );
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
