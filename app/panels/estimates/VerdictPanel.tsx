import { useEffect, useState } from 'react';
import { useLab } from '../../state/lab.ts';

/** A screen reader hears the verdict once a drag has come to rest, not at every step of it. */
const ANNOUNCE_AFTER_MS = 900;

export function VerdictPanel() {
  const verdict = useLab((lab) => lab.analysis?.verdict);
  const failure = useLab((lab) => lab.failure);
  const text = failure ? `The result could not be updated. ${failure}` : (verdict?.text ?? 'Computing…');
  const [announced, setAnnounced] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced(text), ANNOUNCE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <section className={`verdict ${failure ? 'bad' : (verdict?.tone ?? '')}`} aria-label="What is happening">
      <p>{text}</p>
      {verdict?.advice && !failure && (
        <p className="advice">
          <strong>Next time:</strong> {verdict.advice}
        </p>
      )}
      <div className="visually-hidden" aria-live="polite">
        <span role="img" aria-label={announced || text} key={announced} />
      </div>
    </section>
  );
}
