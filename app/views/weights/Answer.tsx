import { adviceOf, describeRule, errorText } from '../../../src/experiments/weights/advice.ts';
import { STUDY_SAMPLES, type WeightCurve } from '../../../src/experiments/weights/curve.ts';
import { helpfulRemedies, remedyJob } from '../../../src/experiments/weights/remedies.ts';
import type { Study } from '../../../src/experiments/weights/study.ts';
import { sameJson, useComputed } from '../../state/computed.ts';
import { createPooled } from '../../state/pooled.ts';
import { Button } from '../../ui/Button.tsx';
import { askAnew, type Question } from './question.ts';

const remedies = createPooled(remedyJob, { same: sameJson, keep: 4 });

function Remedies({ study, toBeat }: { study: Study; toBeat: number }) {
  const { value, settled, failure } = useComputed(remedies, study);
  if (!settled || !value) return <span className="muted">{failure ?? 'Trying what would help…'}</span>;
  const helpful = helpfulRemedies(study, value.results, toBeat);
  if (helpful.length === 0)
    return 'Two photos will not do much better. More photos would: add them in Your data.';
  return (
    <>
      What would help:
      {helpful.map(({ label, change, typical }) => (
        <Button key={label} onClick={() => askAnew(change as Partial<Question>)}>
          {label}: {errorText(typical)}
        </Button>
      ))}
    </>
  );
}

/** `curve` is of this very study, or null. */
type Props = { study: Study; curve: WeightCurve | null; waiting: string };

export function Answer({ study, curve, waiting }: Props) {
  if (!curve) {
    return (
      <section className="weights-answer" aria-label="Answer">
        <p className="weights-headline muted">{waiting}</p>
      </section>
    );
  }
  const { kind, headline, detail } = adviceOf(study, curve);
  const isWhole = curve.count === STUDY_SAMPLES;
  return (
    <section className="weights-answer" aria-label="Answer" data-kind={kind}>
      <p className="weights-headline" aria-live={isWhole ? 'polite' : 'off'}>
        {headline}
      </p>
      <p>
        {detail}{' '}
        {!isWhole && (
          <span className="muted">
            That is from the first {curve.count} of {STUDY_SAMPLES} pairs.
          </span>
        )}
      </p>
      {kind === 'helps' && <p className="weights-rule muted">{describeRule(study, curve)}</p>}
      {isWhole && kind !== 'helps' && (
        <div className="row">
          <Remedies study={study} toBeat={Math.min(curve.best.typical, curve.prior.typical)} />
        </div>
      )}
    </section>
  );
}
