import type { CSSProperties } from 'react';
import type { Estimate } from '../../../src/analysis/trial.ts';
import { bestOf, METHODS } from '../../../src/calibration/methods.ts';
import { counted } from '../../../src/format-number.ts';
import { twoViewsOf } from '../../../src/project/pairs.ts';
import type { TwoViews } from '../../../src/project/types.ts';
import { evidenceCurves } from '../../panels/answer/evidence-curves.ts';
import { EvidencePlot } from '../../panels/answer/EvidencePlot.tsx';
import { EstimatesTable } from '../../panels/estimates/EstimatesTable.tsx';
import { estimateRow, referenceRows } from '../../panels/estimates/rows.ts';
import { VerdictCard } from '../../panels/answer/VerdictCard.tsx';
import { ImagePair } from '../../panels/images/ImagePair.tsx';
import { useLab, type Result } from '../../state/lab.ts';
import { PAPER_METHODS } from '../../state/setup.ts';
import { Button } from '../../ui/Button.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { shapeOf } from '../../ui/useSize.ts';
import { LabFrame } from '../../workbench/LabFrame.tsx';
import { lensesOfPair } from './answer.ts';
import { AnswerScreen } from './AnswerScreen.tsx';
import { DataSummary, DataTitle, type PairProps } from './DataSummary.tsx';
import { removeView, takesPhotos } from './import-photos.ts';
import { Lenses, shareLens } from './Lenses.tsx';
import { PairScene } from './PairScene.tsx';
import { showFullLab } from './place.ts';
import { Reveal } from './Reveal.tsx';

const ValleyFigure = onDemand(() => import('../../panels/solver/ValleyFigure.tsx'));

/** Two photos that are no wider than this side by side, for their height, leave room for the scene beside them. */
const UPRIGHT_SHAPE = 1.7;

type Answered = { data: TwoViews; result: Result; answer: Estimate };

function Evidence({ data, result, answer }: Answered) {
  // Only EXIF gives a prior a width.
  const exifs = data.views.map(({ imported }) => (imported.logFocalSigma ? imported.f : undefined));
  const focals = evidenceCurves(result, answer, exifs);
  return (
    focals.length > 0 && (
      <div className="answer-evidence" data-rows={focals.length}>
        <EvidencePlot focals={focals} />
      </div>
    )
  );
}

/** The answer beside the paper's method, Bougnoux and what was known before. */
function Methods({ result, answer }: Answered) {
  const others = result.estimates.filter((each) => each !== answer && PAPER_METHODS.includes(each.method));
  const rows = [answer, ...others].map((estimate) => estimateRow(result, estimate));
  return <EstimatesTable rows={[...rows, ...referenceRows(result)]} columns={['f1', 'f2']} brief />;
}

function methodOf({ data, result: { inlierCount, matchCount }, answer }: Answered): string {
  const { label, summary } = METHODS[answer.method];
  const source = data.matches
    ? `${inlierCount} of ${counted(matchCount, 'match', 'matches')} agree with the answer.`
    : 'It rests on the given F.';
  return `${label}: ${summary} ${source}`;
}

/** Two views: the one answer that the lab stands behind, with its verdict and its evidence. */
export function PairScreen({ project, pair }: PairProps) {
  const data = twoViewsOf(project, pair);
  const result = useLab((lab) => lab.analysis);
  const settings = useLab((lab) => lab.settings);
  const failure = useLab((lab) => lab.failure);
  const answer = result && bestOf(result.estimates);
  const answered = result && answer && { data, result, answer };
  const isCurrent = useLab((lab) => !lab.pending && !lab.failure);
  const lenses = answered ? lensesOfPair(answered.result, answered.answer, pair.views) : [];
  const advice = data.matches
    ? 'Add a third photo, taken from higher or lower.'
    : 'Add the matches that F came from.';
  const report = isCurrent &&
    answered &&
    answer.verdict && {
      project,
      views: pair.views,
      lenses,
      verdict: answer.verdict,
      others: <Methods {...answered} />,
      method: methodOf(answered),
    };
  const shape = shapeOf(data.views);
  return (
    <LabFrame
      className="answer-screen"
      data-layout={shape < UPRIGHT_SHAPE ? 'upright' : 'wide'}
      style={{ '--shape': shape } as CSSProperties}
    >
      <AnswerScreen
        title={<DataTitle project={project} pair={pair} />}
        project={project}
        pair={pair.views}
        lenses={answered ? lenses : null}
        waiting={result ? 'Choose a method in the full lab.' : 'Solving…'}
        failure={failure && `The result could not be updated. ${failure}`}
        answer={
          <>
            {result?.priors[0].f === settings.priorF1 && <Reveal project={project} lenses={lenses} />}
            {answer?.verdict && (
              <VerdictCard
                verdict={answer.verdict}
                fallbackAdvice={advice}
                onRemedy={(remedy) => shareLens(remedy === 'same-camera', pair.views)}
              />
            )}
            {answered && <Methods {...answered} />}
            <DataSummary project={project} pair={pair} brief />
          </>
        }
        photos={<ImagePair simple />}
        scene={data.matches ? answered && <PairScene {...answered} /> : <ValleyFigure />}
        details={
          <>
            {answered && <Evidence {...answered} />}

            <Lenses project={project} pair={pair.views} hasMatches={pair.matches !== undefined} />

            {takesPhotos(project) && (
              <div className="row">
                {pair.views.map((view) => (
                  <Button key={view} icon="close" onClick={() => removeView(project, view)}>
                    Remove {project.views[view].name}
                  </Button>
                ))}
              </div>
            )}
          </>
        }
        report={report || undefined}
        onward={
          <Button onClick={() => showFullLab(true)}>
            Full lab <Icon name="next" />
          </Button>
        }
      />
    </LabFrame>
  );
}
