import { LESSONS } from './course.ts';
import './index.css';
import { following } from './moves.ts';
import { fragmentOf } from './place.ts';
import { useArrival } from './useArrival.ts';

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
        {LESSONS.map(({ title, summary, minutes, steps, sketch }, index) => {
          const place = { n: index + 1, step: 1 };
          return (
            <li key={title}>
              <a href={fragmentOf(place)} onClick={following(place)}>
                <svg viewBox="0 0 160 80" aria-hidden>
                  {Object.entries(sketch).map(([pen, path]) => (
                    <path key={pen} className={pen} d={path} />
                  ))}
                </svg>
                <h3>
                  <span>{place.n}</span> {title}
                </h3>
                <p>{summary}</p>
                <p className="hint">
                  {minutes} minutes · {steps.length} steps
                </p>
              </a>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
