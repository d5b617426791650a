import { useMemo } from 'react';
import { useLimitsWhileShown } from '../../state/limits.ts';
import { usePage } from '../../state/page.ts';
import { IconButton } from '../../ui/Button.tsx';
import { notify } from '../../ui/notices.ts';
import { insteadOfFollowing, Player, type PlayerSteps } from '../../workbench/player/Player.tsx';
import { LESSONS } from './course.ts';
import { goTo } from './moves.ts';
import { fragmentOf, lessonWith, stepsFrom } from './place.ts';
import { limitsOf } from './task.ts';
import { Readouts, TaskCard } from './TaskCard.tsx';
import type { Lesson, Step } from './types.ts';
import './task.css';

async function copyLink(step: Step): Promise<void> {
  const url = new URL(fragmentOf(step), location.href).href;
  try {
    await navigator.clipboard.writeText(url);
    notify('The link to this step was copied.');
  } catch {
    notify(`The browser did not allow copying. The link to this step is ${url}`, 'warning');
  }
}

/** A step's prediction becomes the slide's question. */
function copyToSlides({ title, steps }: Lesson): void {
  const slides = steps.map(({ title, text, link, notice, predict, ask, moral }) => ({
    title,
    link,
    text: [[text, ...notice].join(' '), ask, ...(predict ? [] : [moral])].join('\n\n'),
    question: predict?.question,
    answer: predict && `${predict.options[predict.answer].replace(/\.?$/, '.')} ${moral}`,
  }));
  void import('../../state/deck.ts').then(({ addSlides }) => {
    if (addSlides(slides, title))
      usePage.setState(({ params }) => ({ view: 'slides', params: { ...params, slides: {} } }));
  });
}

function stepsAround(step: Step): PlayerSteps {
  const { steps } = lessonWith(step);
  const [back, next] = [stepsFrom(step, -1), stepsFrom(step, 1)];
  return {
    list: steps.map((one) => ({ title: one.title, href: fragmentOf(one) })),
    current: steps.indexOf(step),
    onOpen: (index) => goTo(steps[index]),
    onBack: back && (() => goTo(back)),
    // The index comes after the last step.
    onNext: () => goTo(next),
    nextLabel: !next ? 'Finish' : steps.includes(next) ? 'Next' : 'Next lesson',
  };
}

export function LessonPlayer({ step, staged }: { step: Step; staged: boolean }) {
  const lesson = lessonWith(step);
  useLimitsWhileShown(useMemo(() => limitsOf(step), [step]));
  return (
    <Player
      slide={step}
      steps={stepsAround(step)}
      tools={
        <>
          <p className="lesson-place">
            <a href={fragmentOf(null)} onClick={insteadOfFollowing(() => goTo(null))}>
              All lessons
            </a>{' '}
            · {LESSONS.indexOf(lesson) + 1}. {lesson.title}
          </p>
          <IconButton
            icon="edit"
            label="Copy this lesson to your slides"
            onClick={() => copyToSlides(lesson)}
          />
          <IconButton icon="link" label="Copy a link to this step" onClick={() => void copyLink(step)} />
          <IconButton icon="reset" label="Restart this step" onClick={() => goTo(step)} />
        </>
      }
      readouts={<Readouts step={step} />}
    >
      {staged && <TaskCard key={step.id} step={step} />}
    </Player>
  );
}
