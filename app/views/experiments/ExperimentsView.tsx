import { useMemo } from 'react';
import { isPaperExperiment, type Experiment } from '../../../src/experiments/paper.ts';
import { exploreLab } from '../../state/lab.ts';
import { markHistory, useReadParams } from '../../state/navigation.ts';
import { setLinkParams } from '../../state/page.ts';
import { IconButton } from '../../ui/Button.tsx';
import { copyText } from '../../ui/download.ts';
import { Catalogue } from './Catalogue.tsx';
import { readChoice, writeChoice } from './choice-link.ts';
import { choose, experimentOf, isOwn, metricOf, type Choice, type Name } from './choice.ts';
import { Controls } from './Controls.tsx';
import { ConvergenceResult } from './ConvergenceResult.tsx';
import { PairsResult } from './PairsResult.tsx';
import { RealFocalResult } from './RealFocalResult.tsx';
import { SpeedResult } from './SpeedResult.tsx';
import { SweepResult } from './SweepResult.tsx';
import { commandOf, describeStart, INTRODUCTIONS, titleOf } from './wording.ts';
import './experiments.css';

const setChoice = (choice: Choice): void => setLinkParams('exp', writeChoice(choice));

/** The last sweep of one's own, which waits while other experiments are looked at. */
let ownSweep: Choice | undefined;

function open(name: Name, previous: Choice): void {
  markHistory();
  if (previous.name === 'own') ownSweep = previous;
  setChoice((name === 'own' && ownSweep) || choose(name, previous, exploreLab.getState().settings));
}

function Result({ choice, experiment }: { choice: Choice; experiment: Experiment }) {
  const plan = useMemo(() => ({ ...experiment, name: choice.name }), [experiment, choice.name]);
  if (plan.kind === 'real-focal') return <RealFocalResult plan={plan} />;
  if (plan.kind === 'speed') return <SpeedResult plan={plan} />;
  if (plan.kind === 'convergence') return <ConvergenceResult plan={plan} />;
  return <SweepResult plan={plan} metric={metricOf(choice)} fitted={choice.fitted ?? false} />;
}

function Command({ text }: { text: string }) {
  return (
    <p className="experiment-command hint">
      <span>
        From a terminal: <code>{text}</code>
      </span>
      <IconButton icon="link" label="Copy the command" onClick={() => void copyText(text, 'The command')} />
    </p>
  );
}

export default function ExperimentsView() {
  const { choice } = useReadParams('exp', readChoice);
  const experiment = useMemo(() => (choice.name === 'pairs' ? null : experimentOf(choice)), [choice]);
  const { name } = choice;
  return (
    <div className="experiments">
      <Catalogue name={name} onChoose={(next) => open(next, choice)} />
      <section className="experiment-result stack" aria-labelledby="experiment-title">
        <div>
          <h2 id="experiment-title">{titleOf(name)}</h2>
          <p className="muted">
            {INTRODUCTIONS[name]} {experiment && isOwn(name) && describeStart(experiment)}
          </p>
        </div>
        {experiment ? <Result choice={choice} experiment={experiment} /> : <PairsResult />}
        {!experiment && <Command text="focal-lab evaluate FOLDER" />}
        {experiment && isPaperExperiment(name) && <Command text={commandOf(choice, experiment)} />}
      </section>
      {experiment && (
        <Controls
          choice={choice}
          experiment={experiment}
          onChange={(change) => setChoice({ ...choice, ...change })}
        />
      )}
    </div>
  );
}
