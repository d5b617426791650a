import { useEffect, useState } from 'react';
import { captionOf } from '../../../src/analysis/caption.ts';
import type { Estimate } from '../../../src/analysis/trial.ts';
import { bestOf, METHOD_NAMES, METHODS } from '../../../src/calibration/methods.ts';
import { LEVEL_LABELS, type Level } from '../../../src/verdict.ts';
import { seriesStyle } from '../../charts/series.ts';
import { dangerOf, reddened } from '../../state/danger.ts';
import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import './estimates.css';

/** A screen reader hears the verdict once a drag has come to rest, not at every step of it. */
const ANNOUNCE_AFTER_MS = 900;

const TONES: Record<Level, string> = { usable: 'var(--good)', care: 'var(--warn)', unreliable: 'var(--bad)' };
const LABELS = new RegExp(`(${METHOD_NAMES.map((method) => METHODS[method].label).join('|')})`);

function describe(estimate?: Estimate | null): string {
  if (!estimate?.verdict) return 'Choose a method to see its answer.';
  const { level, causes } = estimate.verdict;
  const heading = `${METHODS[estimate.method].label}: ${LEVEL_LABELS[level].toLowerCase()}.`;
  return [heading, ...causes.map(({ message }) => message)].join(' ');
}

/** Each method's name in that method's colour. */
const coloured = (text: string) =>
  text.split(LABELS).map((part, index) => {
    const method = METHOD_NAMES.find((name) => METHODS[name].label === part);
    return method ? (
      <b key={index} style={{ color: seriesStyle(method).colour }}>
        {part}
      </b>
    ) : (
      part
    );
  });

export function VerdictPanel() {
  const analysis = useLab((lab) => lab.analysis);
  const failure = useLab((lab) => lab.failure);
  const playback = usePlayback();
  const best = analysis && bestOf(analysis.estimates);
  const verdict = best?.verdict;
  const advice = verdict?.causes.find((cause) => cause.advice)?.advice;
  const result = !analysis
    ? 'Computing…'
    : analysis.synthetic
      ? captionOf(analysis, playback)
      : describe(best);
  const text = failure ? `The result could not be updated. ${failure}` : result;
  const tone = verdict ? TONES[verdict.level] : reddened('var(--rule)', dangerOf(analysis?.criticality));
  const [announced, setAnnounced] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced(text), ANNOUNCE_AFTER_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <section
      className="verdict"
      style={{ borderColor: failure ? TONES.unreliable : tone }}
      aria-label="What is happening"
    >
      <p>{coloured(text)}</p>
      {advice && !failure && (
        <p className="advice">
          <strong>Next time:</strong> {advice}
        </p>
      )}
      <div className="visually-hidden" aria-live="polite">
        <span role="img" aria-label={announced || result} key={announced} />
      </div>
    </section>
  );
}
