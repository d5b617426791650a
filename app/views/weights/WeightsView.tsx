import { useMemo } from 'react';
import { describeStudy, weightText } from '../../../src/experiments/weights/advice.ts';
import {
  FIRST_SAMPLES,
  studyJob,
  typicalSample,
  weightCurve,
} from '../../../src/experiments/weights/curve.ts';
import { rigOf, type Study } from '../../../src/experiments/weights/study.ts';
import { curveTable } from '../../../src/experiments/weights/table.ts';
import { CaptionContext } from '../../charts/figures.ts';
import { RunStatus } from '../../controls/RunStatus.tsx';
import { DRAG_PAUSE_MS, sameJson, useComputed, usePlain } from '../../state/computed.ts';
import { exploreLab } from '../../state/lab.ts';
import { useReadParams } from '../../state/navigation.ts';
import { createPooled } from '../../state/pooled.ts';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/download.ts';
import { Answer } from './Answer.tsx';
import { CameraForm } from './CameraForm.tsx';
import { ErrorPlot, nearestPoint, pointText } from './ErrorPlot.tsx';
import { libraryWeights, poseLibWeights } from './forms.ts';
import { readQuestion, type Question } from './question.ts';
import { SamplePicture } from './SamplePicture.tsx';
import './weights.css';

const simulation = createPooled((study: Study) => studyJob(study), {
  same: sameJson,
  keep: 8,
  pauseMs: DRAG_PAUSE_MS,
  leastShown: FIRST_SAMPLES,
});

/** One object for as long as the simulation's inputs stay the same. */
function useStudy({ weight: _weight, sample: _sample, unit: _unit, ...camera }: Question): Study {
  return usePlain(exploreLab, ({ settings }) => ({
    ...camera,
    motion: camera.motion === 'explore' ? rigOf(settings) : camera.motion,
  }));
}

export default function WeightsView() {
  const { question } = useReadParams('w', readQuestion);
  const study = useStudy(question);
  const run = useComputed(simulation, study);
  const [of, results] = [run.of, run.value?.results];
  const shown = useMemo(() => {
    const curve = of && results && weightCurve(of, results);
    return curve ? { study: of, curve, sample: typicalSample(of, results) } : null;
  }, [of, results]);
  const current = run.stale ? null : shown;
  const cursor = shown && (question.weight ? nearestPoint(shown.curve, question.weight) : shown.curve.best);
  const caption = shown ? `${describeStudy(shown.study, shown.curve.count)}.` : '';
  function copy(label: string, write: typeof poseLibWeights, title?: string) {
    const text = current && cursor && write(cursor.weight, study.lenses);
    return (
      <Button disabled={!text} title={title} onClick={() => text && void copyText(text, `“${text}”`)}>
        {label}
      </Button>
    );
  }
  return (
    <div className="weights">
      <h2>How far should I trust my prior?</h2>
      <CameraForm question={question} study={study} />
      <Answer
        study={study}
        curve={current?.curve ?? null}
        waiting={run.cancelled || run.failure ? 'There is no answer yet.' : 'Simulating your camera…'}
      />
      <div className="weights-figures" aria-busy={run.stale}>
        <div className="card">
          <div className="weights-figure">
            {shown && cursor && (
              <CaptionContext value={() => caption}>
                <ErrorPlot study={shown.study} curve={shown.curve} cursor={cursor} />
              </CaptionContext>
            )}
          </div>
          <p className="weights-cursor">
            {current && cursor && (
              <>
                <b>At {weightText(cursor.weight)}:</b> {pointText(cursor, current.curve.count)}.
              </>
            )}
          </p>
        </div>
        <div className="card">
          {shown && cursor && (
            <SamplePicture
              study={shown.study}
              sample={question.sample ? question.sample - 1 : shown.sample}
              weight={cursor.weight}
            />
          )}
        </div>
      </div>
      <footer>
        <div className="row">
          {copy(
            'Copy for PoseLib',
            poseLibWeights,
            study.lenses === 'one' ? 'PoseLib solves for two lenses, also when they are one.' : undefined,
          )}
          {copy('Copy for the library', libraryWeights)}
        </div>
        <RunStatus
          run={run}
          files={[['Curve CSV', 'weights', current && (() => curveTable(study, current.curve))]]}
        />
        <p className="hint">
          The error is the paper’s, |f − truth| / max(f, truth), of the worse lens; a failure counts as 100%.
          The pairs are simulated, and have no lens distortion. {current && caption}
        </p>
      </footer>
    </div>
  );
}
