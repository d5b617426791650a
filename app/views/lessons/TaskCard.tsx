import { useEffect, useMemo, useRef, useState } from 'react';
import { useJoint } from '../../state/joint.ts';
import { useLab } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { prefersReducedMotion } from '../../ui/theme.ts';
import { GoalControl } from './GoalControl.tsx';
import { stage } from './moves.ts';
import { Prose } from './Prose.tsx';
import { labelOf, quote, valueOf, type Moment } from './readings.ts';
import { isDone, solutionOf, strayChanges } from './task.ts';
import type { Step } from './types.ts';

const MAX_STRAYS_LISTED = 2;

function useMoment(): Moment | null {
  const analysis = useLab((state) => state.analysis);
  const followed = useLab((state) => state.followed);
  const iteration = useLab((state) => state.iteration);
  const joint = useJoint().value;
  return useMemo(
    () => analysis && { analysis, followed, iteration, joint },
    [analysis, followed, iteration, joint],
  );
}

const findingsOf = (step: Step, moment: Moment): string => quote(step.seen.join(' '), moment);

function Strays({ step, onRestart }: Props) {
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
          <p>You have also changed {summary}, so this step no longer describes the scene.</p>
          <Button icon="reset" onClick={onRestart}>
            Put it back
          </Button>
        </div>
      )}
    </div>
  );
}

type Props = { step: Step; onRestart: () => void };

export function TaskCard({ step, onRestart }: Props) {
  const moment = useMoment();
  const inGarden = useLab((lab) => lab.settings.house);
  // While a result is on its way, the one on the screen may belong to the step before.
  const { settled } = useJoint();
  const pending = useLab((lab) => lab.pending || (Boolean(lab.analysis?.thirdView) && !settled));
  // The findings follow the scene while the goals hold, and stay afterwards. Only the first is announced.
  const [done, setDone] = useState<{ first: Moment; latest: Moment } | null>(null);
  if (moment && !pending && moment !== done?.latest && isDone(step, moment))
    setDone({ first: done?.first ?? moment, latest: moment });

  const task = useRef<HTMLDivElement>(null);
  const finished = done !== null;
  useEffect(() => {
    // Scrolling under a finger or a held button would take the slider away from it.
    const reveal = () =>
      task.current?.scrollIntoView({
        block: 'nearest',
        behavior: prefersReducedMotion() ? 'auto' : 'smooth',
      });
    if (!finished) return;
    if (document.querySelector(':active')) addEventListener('pointerup', reveal, { once: true });
    else reveal();
    return () => removeEventListener('pointerup', reveal);
  }, [finished]);

  return (
    <div className="lesson-task" ref={task} data-done={finished}>
      <section className="lesson-ask" aria-label="Your task">
        <header>
          <h3>
            {finished && <Icon name="check" />} {finished ? 'Done' : 'Try it'}
          </h3>
          <Button look="quiet" onClick={() => stage(solutionOf(step, inGarden))}>
            Show me
          </Button>
        </header>
        <Prose text={step.ask} />
        {step.goals.map((goal, index) => (
          <GoalControl key={index} goal={goal} />
        ))}
        <dl>
          {step.readouts.map((reading) => (
            <div key={reading}>
              <dt>{labelOf(reading)}</dt>
              <dd>{valueOf(reading, moment)}</dd>
            </div>
          ))}
        </dl>
      </section>
      <Strays step={step} onRestart={onRestart} />
      {done && (
        <section className="lesson-seen" aria-label="What you saw">
          <Prose text={findingsOf(step, done.latest)} />
          <Prose text={step.moral} />
        </section>
      )}
      <p className="visually-hidden" aria-live="polite">
        {done && `Done. ${findingsOf(step, done.first)} ${step.moral}`.replaceAll('**', '')}
      </p>
    </div>
  );
}
