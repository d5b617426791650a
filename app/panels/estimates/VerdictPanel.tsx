import { useEffect, useState } from 'react';
import type { Estimate } from '../../../src/analysis/trial.ts';
import { bestOf, METHODS } from '../../../src/calibration/methods.ts';
import { LEVEL_LABELS, type Level } from '../../../src/verdict.ts';
import { useLab } from '../../state/lab.ts';

/** A screen reader hears the verdict once a drag has come to rest, not at every step of it. */
const ANNOUNCE_AFTER_MS = 900;

const TONES: Record<Level, string> = { usable: 'good', care: 'warning', unreliable: 'bad' };

function describe(estimate?: Estimate | null): string {
  if (!estimate?.verdict) return 'Choose a method to see its answer.';
  const { level, causes } = estimate.verdict;
  const heading = `${METHODS[estimate.method].label}: ${LEVEL_LABELS[level].toLowerCase()}.`;
  return [heading, ...causes.map(({ message }) => message)].join(' ');
}

export function VerdictPanel() {
  const analysis = useLab((lab) => lab.analysis);
  const best = analysis && bestOf(analysis.estimates);
  const verdict = best?.verdict;
  const advice = !analysis?.synthetic && verdict?.causes.find((cause) => cause.advice)?.advice;
  const failure = useLab((lab) => lab.failure);
  const text = failure
    ? `The result could not be updated. ${failure}`
    : analysis
      ? (analysis.caption ?? describe(best))
      : 'Computing…';
  const [announced, setAnnounced] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced(text), ANNOUNCE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <section
      className={`verdict ${failure ? 'bad' : verdict ? TONES[verdict.level] : ''}`}
      aria-label="What is happening"
    >
      <p>{text}</p>
      {advice && !failure && (
        <p className="advice">
          <strong>Next time:</strong> {advice}
        </p>
      )}
      <div className="visually-hidden" aria-live="polite">
        <span role="img" aria-label={announced || text} key={announced} />
      </div>
    </section>
  );
}
