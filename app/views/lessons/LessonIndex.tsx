import { insteadOfFollowing } from '../../workbench/player/Player.tsx';
import { useArrival } from '../../workbench/player/useArrival.ts';
import { LESSONS } from './course.ts';
import './index.css';
import { goTo } from './moves.ts';
import { fragmentOf } from './place.ts';

export function LessonIndex() {
  const heading = useArrival('index');
  const minutes = LESSONS.reduce((sum, lesson) => sum + lesson.minutes, 0);
  return (
    <div className="lesson-index">
      <header>
        <p className="eyebrow">
          {LESSONS.length} lessons · {minutes} minutes in all
        </p>
        <h2 ref={heading} tabIndex={-1}>
          Can two photos tell you their focal lengths?
        </h2>
        <p>
          Often they can, and sometimes nothing can. Each step sets up a live scene and gives you one thing to
          try. If you know the pinhole camera, you are ready.
        </p>
      </header>
      <ol>
        {LESSONS.map(({ title, summary, minutes, steps, sketch, optional }, index) => (
          <li key={title}>
            <a href={fragmentOf(steps[0])} onClick={insteadOfFollowing(() => goTo(steps[0]))}>
              <svg className="line-art" viewBox="0 0 160 80" aria-hidden>
                {Object.entries(sketch).map(([pen, path]) => (
                  <path key={pen} className={pen} d={path} />
                ))}
              </svg>
              <h3>
                <span>{index + 1}</span> {title}
              </h3>
              <p>{summary}</p>
              <p className="hint">
                {optional && 'Optional · '}
                {minutes} minutes · {steps.length} steps
              </p>
            </a>
          </li>
        ))}
      </ol>
    </div>
  );
}
