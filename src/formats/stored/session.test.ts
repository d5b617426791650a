import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../errors.ts';
import { MAX_MATCHES } from '../../limits.ts';
import { DEFAULT_SETTINGS } from '../../synthetic/settings.ts';
import { isSessionFile, readSession, sessionFromJson, writeSession } from './session.ts';

const frozen = readFileSync('test/fixtures/session-v1.json', 'utf8');
const frozenSet = readFileSync('test/fixtures/session-v2.json', 'utf8');
const file = (text, encoding = 'utf8') => ({ name: 's.json', bytes: Buffer.from(text, encoding) });

function changed(change, text = frozen) {
  const value = JSON.parse(text);
  change(value);
  return () => sessionFromJson('s.json', value);
}

describe('a session file', () => {
  it('of version 1 opens whole, with defaults for the settings that it lacks', () => {
    const { data, settings, methods } = JSON.parse(frozen);
    expect(readSession(file(frozen))).toEqual({
      data,
      methods,
      settings: { ...DEFAULT_SETTINGS, ...settings },
    });
  });

  it('of version 2 opens whole, and is written as that version only while it holds a set', () => {
    const { format: _format, version: _version, settings, ...rest } = JSON.parse(frozenSet);
    const session = readSession(file(frozenSet));
    expect(session).toEqual({ ...rest, settings: { ...DEFAULT_SETTINGS, ...settings } });
    const versions = [session, { ...session, data: undefined }, { ...session, set: undefined }].map(
      (each) => {
        expect(readSession(file(writeSession(each)))).toEqual(each);
        return JSON.parse(writeSession(each)).version;
      },
    );
    expect(versions).toEqual([2, 2, 1]);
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
    session.data.matches = [[Math.PI, 1 / 3, 1e-9, 12345.678901234]];
    session.data.names = ['"</script>\n=1+1 é.csv'];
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
    ['version 3', (s) => (s.version = 3)],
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
            readSession(file(frozen.slice(0, at) + insert + frozen.slice(at + length))).data.images.length ===
            2
          );
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
