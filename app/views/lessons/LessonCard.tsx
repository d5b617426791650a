import { useLab } from '../../state/lab.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { notify } from '../../ui/notices.ts';
import { useShortcuts, type Shortcut } from '../../ui/useShortcuts.ts';
import { LESSONS } from './course.ts';
import { following, goTo, moveBy } from './moves.ts';
import { fragmentOf, nameOf, stepAt, stepsFrom, type Place } from './place.ts';
import { Prose } from './Prose.tsx';
import { TaskCard } from './TaskCard.tsx';
import { useArrival } from './useArrival.ts';

const STEP_SHORTCUTS: Shortcut<null>[] = [
  { key: 'ArrowRight', does: 'Next step', run: () => moveBy(1) },
  { key: 'ArrowLeft', does: 'Previous step', run: () => moveBy(-1) },
];

async function copyLink(place: Place): Promise<void> {
  const url = new URL(fragmentOf(place), location.href).href;
  try {
    await navigator.clipboard.writeText(url);
    notify('The link to this step was copied.');
  } catch {
    notify(`The browser did not allow copying. The link to this step is ${url}`, 'warning');
  }
}

function StepNavigation({ place }: { place: Place }) {
  const next = stepsFrom(place, 1);
  return (
    <nav className="lesson-steps" aria-label="Steps">
      <Button icon="previous" disabled={!stepsFrom(place, -1)} onClick={() => moveBy(-1)}>
        Back
      </Button>
      <ol>
        {LESSONS[place.n - 1].steps.map(({ title }, index) => {
          const target = { n: place.n, step: index + 1 };
          return (
            <li key={title}>
              <a
                href={fragmentOf(target)}
                title={title}
                aria-label={`Step ${target.step}: ${title}`}
                aria-current={target.step === place.step ? 'step' : undefined}
                onClick={following(target)}
              >
                {target.step}
              </a>
            </li>
          );
        })}
      </ol>
      <Button look="primary" onClick={() => moveBy(1)}>
        {!next ? 'Finish' : next.n === place.n ? 'Next' : 'Next lesson'} <Icon name="next" />
      </Button>
    </nav>
  );
}

export function LessonCard({ place, staged }: { place: Place; staged: boolean }) {
  const step = stepAt(place);
  const credit = useLab((lab) => lab.analysis?.data?.credit);
  const heading = useArrival(nameOf(place));
  // The card mounts inside the workbench and so listens first: ← and → never reach the iterations.
  useShortcuts(STEP_SHORTCUTS, null);
  return (
    <>
      <div className="lesson-text">
        <div className="lesson-tools">
          <a href={fragmentOf(null)} onClick={following(null)}>
            All lessons
          </a>
          <IconButton icon="link" label="Copy a link to this step" onClick={() => void copyLink(place)} />
          <IconButton icon="reset" label="Restart this step" onClick={() => goTo(place)} />
        </div>
        <p className="eyebrow">
          {place.n} · {LESSONS[place.n - 1].title}
        </p>
        <h2 ref={heading} tabIndex={-1}>
          {step.title}
        </h2>
        <Prose text={step.explain} />
        <Prose lead="At the start" text={step.notice.join(' ')} />
      </div>
      {staged && <TaskCard key={nameOf(place)} step={step} onRestart={() => goTo(place)} />}
      {credit && <p className="hint lesson-credit">{credit}</p>}
      <StepNavigation place={place} />
    </>
  );
}
