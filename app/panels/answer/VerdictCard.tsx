import { LEVEL_LABELS, type Verdict } from '../../../src/verdict.ts';
import './answer.css';

/** More advice than this is not followed. */
const MAX_ADVICE = 2;

type Props = {
  verdict: Verdict;
  /** What to do about an answer that is not usable, if its causes have no advice of their own. */
  fallbackAdvice?: string;
};

/** How far to trust the answer beside it, why, and what to do next. */
export function VerdictCard({ verdict: { level, causes }, fallbackAdvice }: Props) {
  const advice = [...new Set(causes.flatMap((cause) => cause.advice ?? []))].slice(0, MAX_ADVICE);
  const next = advice.join(' ') || (level !== 'usable' && fallbackAdvice);
  return (
    <section className="verdict-card" data-level={level} aria-label="Verdict">
      <p aria-live="polite">
        <strong className="verdict-level">{LEVEL_LABELS[level]}.</strong>{' '}
        {level === 'usable' && 'The data pin this answer down. '}
        {causes.map(({ message }) => message).join(' ')}
      </p>
      {next && (
        <p>
          <strong>Next:</strong> {next}
        </p>
      )}
    </section>
  );
}
