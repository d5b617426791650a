import { useEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { useJoint } from '../../state/joint.ts';
import { useLab } from '../../state/lab.ts';
import { focusOf } from '../../state/setup.ts';
import { Button } from '../../ui/Button.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { prefersReducedMotion } from '../../ui/motion.ts';
import { Prose } from '../../workbench/player/Prose.tsx';
import { goTo, showSolution } from './moves.ts';
import { labelOf, quote, valueOf, type Moment } from './readings.ts';
import { findingsHold, isDone, strayChanges } from './task.ts';
import type { Prediction, Step } from './types.ts';

const MAX_STRAYS_LISTED = 2;

function useMoment(): Moment | null {
  const analysis = useLab((lab) => (lab.analysis?.example === lab.example ? lab.analysis : null));
  const focus = useLab(useShallow(focusOf));
  const joint = useJoint();
  return analysis && { ...focus, analysis, joint: joint.settled ? joint.value : null };
}

export function Readouts({ step }: { step: Step }) {
  const moment = useMoment();
  if (step.readouts.length === 0) return null;
  return (
    <dl className="lesson-readouts">
      {step.readouts.map((reading) => (
        <div key={reading}>
          <dt>{labelOf(reading)}</dt>
          <dd>{valueOf(reading, moment)}</dd>
        </div>
      ))}
    </dl>
  );
}

function Strays({ step }: { step: Step }) {
  const summary = useLab((lab) => {
    const changes = strayChanges(step, lab);
    return (
      changes.slice(0, MAX_STRAYS_LISTED).join(', ') + (changes.length > MAX_STRAYS_LISTED ? ' and more' : '')
    );
  });
  return (
    <div role="status" className="lesson-strays">
      {summary && (
        <div className="callout warning">
          <p>This scene also changes {summary}, so the step no longer describes it.</p>
          <Button icon="reset" onClick={() => goTo(step)}>
            Put it back
          </Button>
        </div>
      )}
    </div>
  );
}

type PredictProps = Prediction & { guess: number | null; onGuess: (option: number) => void };

function Predict({ question, options, guess, onGuess }: PredictProps) {
  return (
    <section className="lesson-predict" aria-label="Your prediction">
      <Prose lead="Predict" text={question} />
      <div className="row">
        {options.map((option, index) => (
          <Button key={option} aria-pressed={guess === index} onClick={() => onGuess(index)}>
            {option}
          </Button>
        ))}
      </div>
    </section>
  );
}

function outcome({ options, answer }: Prediction, guess: number): string {
  return guess === answer
    ? `You predicted it: “${options[answer]}”.`
    : `You predicted “${options[guess]}”, but the answer is “${options[answer]}”.`;
}

/** A step's task, and what it shows for as long as that is so. */
export function TaskCard({ step }: { step: Step }) {
  const { predict } = step;
  const moment = useMoment();
  const [guess, setGuess] = useState<number | null>(null);
  const isWhole = moment !== null && (!moment.analysis.thirdView || moment.joint !== null);
  const done = isWhole && isDone(step, moment);
  const findings = done && findingsHold(step, moment) ? quote(step.seen.join(' '), moment) : '';

  // The numbers follow a drag, and a screen reader hears them once.
  const [announced, setAnnounced] = useState('');
  if (done !== Boolean(announced))
    setAnnounced(done ? `Done. ${findings} ${step.moral}`.replaceAll('**', '') : '');

  const seen = useRef<HTMLElement>(null);
  useEffect(() => {
    // Only where the text scrolls by itself: on a phone it would take the figure and its slider away.
    const column = seen.current?.closest('.player-text');
    if (done)
      column?.scrollTo({ top: column.scrollHeight, behavior: prefersReducedMotion() ? 'auto' : 'smooth' });
  }, [done]);

  return (
    <div className="lesson-task stack" data-done={done}>
      {!done && step.notice.length > 0 && <Prose lead="At the start" text={step.notice.join(' ')} />}
      {predict && !done && <Predict {...predict} guess={guess} onGuess={setGuess} />}
      <section className="lesson-ask" aria-label="Your task">
        <header>
          <h3>
            {done && <Icon name="check" />} {done ? 'Done' : 'Try it'}
          </h3>
          <Button look="quiet" onClick={() => showSolution(step)}>
            Show me
          </Button>
        </header>
        <Prose text={step.ask} />
      </section>
      <Strays step={step} />
      {done && (
        <section className="lesson-seen" aria-label="What you saw" ref={seen}>
          {predict && guess !== null && <p className="muted">{outcome(predict, guess)}</p>}
          {findings && <Prose text={findings} />}
          <Prose text={step.moral} />
        </section>
      )}
      <p className="visually-hidden" aria-live="polite">
        {announced}
      </p>
    </div>
  );
}
