import { LEVEL_LABELS, type Remedy, type Verdict } from '../../../src/verdict.ts';
import { Button } from '../../ui/Button.tsx';
import './answer.css';

/** More advice than this is not followed. */
const MAX_ADVICE = 2;

const REMEDIES: Record<Remedy, string> = {
  'lens-each': 'Give each a lens of its own',
  'same-camera': 'They are from one camera',
};

type Props = {
  verdict: Verdict;
  /** What to do about an answer that is not usable, if its causes have no advice of their own. */
  fallbackAdvice?: string;
  /** With it, advice that is a change of the lenses also gets a button. */
  onRemedy?: (remedy: Remedy) => void;
};

/** How far to trust the answer beside it, why, and what to do next. */
export function VerdictCard({ verdict: { level, causes }, fallbackAdvice, onRemedy }: Props) {
  const remedy = causes.find((cause) => cause.remedy)?.remedy;
  // What can be done here and now comes before what needs new photos.
  const ordered = causes.toSorted((a, b) => Number(!a.remedy) - Number(!b.remedy));
  const advice = [...new Set(ordered.flatMap((cause) => cause.advice ?? []))].slice(0, MAX_ADVICE);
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
      {remedy && onRemedy && (
        <p>
          <Button onClick={() => onRemedy(remedy)}>{REMEDIES[remedy]}</Button>
        </p>
      )}
    </section>
  );
}
