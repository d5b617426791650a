import { describe, expect, test } from 'vitest';
import { NUMBER_SETTINGS, settingFault } from '../../../src/synthetic/settings.ts';
import { MISSING } from '../../../src/format-number.ts';
import { readStage } from '../../state/display.ts';
import { readLink } from '../../state/link.ts';
import { LESSON_FILES } from './course.ts';
import { Probe } from './probe.ts';
import { quote, valueOf } from './readings.ts';
import { findingsHold, isDial, isDone, openingOf, snaps, solutionOf, spanOf, strayChanges } from './task.ts';

const CLAIM_FILES = import.meta.glob('./course/*.claims.ts', { eager: true, import: 'default' });

const WORDS_A_MINUTE = 200;
const SECONDS_A_TASK = 10;

/** Where “Show me” goes, and every corner of the region in which the task counts as done. */
function waysToFinish(step) {
  const shown = new Probe(solutionOf(step));
  const corners = step.goals
    .filter((goal) => goal.setting)
    .reduce(
      (probes, { setting, between, mirrored }) =>
        probes.flatMap((probe) =>
          [...between, ...(mirrored ? between.map((end) => -end) : [])].map((end) =>
            probe.with({ [setting]: end }),
          ),
        ),
      [shown],
    );
  return [shown, ...corners];
}

describe.each(Object.entries(LESSON_FILES))('%s', (path, lesson) => {
  const claims = CLAIM_FILES[path.replace(/\.ts$/, '.claims.ts')] ?? {};
  const sentences = lesson.steps.flatMap(({ notice, seen }) => [...notice, ...seen]);
  const phrasesIn = (sentence) => Object.keys(claims).filter((phrase) => sentence.includes(phrase));

  test('is plain data, and takes as long as it says', () => {
    expect(JSON.parse(JSON.stringify(lesson))).toStrictEqual(lesson);
    const text = [
      ...sentences,
      ...lesson.steps.flatMap((step) => [step.text, step.predict?.question ?? '', step.ask, step.moral]),
    ];
    const minutes =
      text.join(' ').split(' ').length / WORDS_A_MINUTE + (lesson.steps.length * SECONDS_A_TASK) / 60;
    expect(Math.round(minutes)).toBe(lesson.minutes);
    expect(lesson.minutes).toBeLessThanOrEqual(4);
  });

  test('has one check for each claim, and one claim for each check', () => {
    expect(
      sentences.filter((sentence) => /[.?!:;] [A-Z]\w* [a-z]/.test(sentence.replace(/[:;] /g, ' '))),
    ).toEqual([]);
    expect(sentences.filter((sentence) => phrasesIn(sentence).length !== 1)).toEqual([]);
    expect(sentences.flatMap(phrasesIn).sort()).toEqual(Object.keys(claims).sort());
  });

  describe.each(lesson.steps)('$title', (step) => {
    const opening = new Probe(openingOf(step));
    const finishes = waysToFinish(step);

    test('opens with its task still to do', () => {
      expect(strayChanges(step, opening.staging)).toEqual([]);
      expect(isDone(step, opening.moment)).toBe(false);
      // Otherwise a step could show a failure that comes from the matches, and blame the pose.
      for (const { analysis } of opening.staging.example ? [] : [opening, finishes[0]])
        expect(analysis.truthErrors.poseError).toBeLessThan(5);
      // The page adds Guarded by itself when Iterative fails, which would do the reader's task for them.
      for (const { addMethod } of step.goals) expect(opening.of(addMethod)).toBeUndefined();
      expect([step.text, ...step.notice, step.ask, step.moral].join()).not.toContain('{');
    });

    test('is one figure, with the one or two controls that its task needs', () => {
      const { link, ignored } = readLink(step.link);
      const { figure, controls } = readStage(link);
      expect([figure, ignored]).toEqual([link.params.show.figure, []]);
      expect(controls).toEqual(
        step.goals.map((goal) => goal.setting ?? goal.switchOn ?? goal.addMethod ?? 'iteration'),
      );
      expect(controls.length).toBeLessThanOrEqual(2);
    });

    test('has no limit that the reader is not told of', () => {
      const stated = (
        step.ask
          .replaceAll('−', '-')
          .replace('10⁻⁵', '0.00001')
          .replace(/good to about (\d+)%/, (_, share) => String(share / 100))
          .match(/-?\d+(\.\d+)?/g) ?? []
      ).map(Number);
      for (const goal of step.goals.filter((one) => one.setting && !snaps(step, one)))
        for (const end of goal.between) expect([...stated, ...spanOf(step, goal)]).toContain(end);
    });

    test('can be finished with its controls, and then has every number that it quotes', () => {
      for (const goal of step.goals.filter(({ setting }) => setting)) {
        const [{ setting, to, between }, slider] = [goal, spanOf(step, goal)];
        expect(between[0]).toBeGreaterThanOrEqual(slider[0]);
        expect(between[1]).toBeLessThanOrEqual(slider[1]);
        if (isDial(setting)) continue;
        const stride = NUMBER_SETTINGS[setting].step;
        expect(settingFault(setting, to)).toBeNull();
        if (stride !== 'log')
          expect((to - slider[0]) / stride).toBeCloseTo(Math.round((to - slider[0]) / stride));
      }
      for (const { moment } of finishes) {
        expect(findingsHold(step, moment)).toBe(true);
        const numbers = [
          ...step.readouts.map((reading) => valueOf(reading, moment)),
          quote(step.seen.join(), moment),
        ];
        expect(numbers.join(' ')).not.toContain(MISSING);
        expect(quote(step.seen.join(), moment)).not.toContain('no answer.');
      }
    });

    for (const sentence of [...step.notice, ...step.seen]) {
      test(`“${sentence}”`, () => {
        expect.hasAssertions();
        for (const now of step.notice.includes(sentence) ? [opening] : finishes)
          claims[phrasesIn(sentence)[0]](now, opening);
      });
    }
  });
});
