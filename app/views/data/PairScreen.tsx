import { useMemo, type CSSProperties } from 'react';
import type { Estimate } from '../../../src/analysis/trial.ts';
import { bestOf } from '../../../src/calibration/methods.ts';
import { triangulatePair } from '../../../src/geometry/pair-scene.ts';
import { twoViewsOf } from '../../../src/project/pairs.ts';
import type { TwoViews } from '../../../src/project/types.ts';
import { evenSample } from '../../../src/math/statistics.ts';
import { pick, type Pair } from '../../../src/types.ts';
import { Group } from '../../controls/SettingsControls.tsx';
import { EvidencePlot } from '../../panels/answer/EvidencePlot.tsx';
import { LensTable } from '../../panels/answer/LensTable.tsx';
import { EstimatesTable } from '../../panels/estimates/EstimatesTable.tsx';
import { estimateRow, referenceRows } from '../../panels/estimates/rows.ts';
import { VerdictCard } from '../../panels/answer/VerdictCard.tsx';
import { ImagePair } from '../../panels/images/ImagePair.tsx';
import { ReconstructionScene } from '../../panels/scene/ReconstructionScene.tsx';
import { useLab, type Result } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { shapeOf } from '../../ui/useSize.ts';
import { LabFrame } from '../../workbench/LabFrame.tsx';
import { curvesOfPair, lensesOfPair } from './answer.ts';
import { AnswerScreen } from './AnswerScreen.tsx';
import { DataSummary, DataTitle, type PairProps } from './DataSummary.tsx';
import { removeView, takesPhotos } from './import-photos.ts';
import { Lenses, SameCameraSwitch, shareLens } from './Lenses.tsx';
import { showFullLab } from './place.ts';

const ValleyFigure = onDemand(() => import('../../panels/solver/ValleyFigure.tsx'));

/** Triangulated on the page's own thread. */
const MAX_SCENE_POINTS = 5000;
/** Two photos that are no wider than this side by side, for their height, leave room for the scene beside them. */
const UPRIGHT_SHAPE = 1.7;

type Answered = { data: TwoViews; result: Result; answer: Estimate };

function PairScene({ result, answer }: Answered) {
  const { images, matches } = result.data?.dataset ?? {};
  const pictures = result.data?.photos;
  const views = useMemo(
    () => images?.map((size, index) => ({ ...size, picture: pictures?.[index] })) ?? [],
    [images, pictures],
  );
  const scene = useMemo(() => {
    const { cameras, distortion, pose, inliers } = answer;
    if (!cameras || !pose || !inliers || !matches) return null;
    const some = pick(matches, evenSample(inliers, MAX_SCENE_POINTS));
    return { views, cameras, ...triangulatePair({ cameras, distortion, pose }, some) };
  }, [views, matches, answer]);
  return (
    <section aria-label="3D scene">
      {scene ? (
        <ReconstructionScene scene={scene} />
      ) : (
        <p className="placeholder">Without an answer there is no scene.</p>
      )}
    </section>
  );
}

function Evidence({ data, result, answer }: Answered) {
  const focals = curvesOfPair(data, result, answer);
  return (
    <div className="stack">
      {focals.length > 0 && (
        <div className="answer-evidence" data-rows={focals.length}>
          <EvidencePlot focals={focals} />
        </div>
      )}
      <EstimatesTable
        rows={[estimateRow(result, answer), ...referenceRows(result)]}
        columns={['f1', 'f2']}
        brief
      />
    </div>
  );
}

function Answer({ data, result, answer, views }: Answered & { views: Pair<number> }) {
  const lenses = lensesOfPair(result, answer);
  const advice = data.matches
    ? 'Add a third photo, taken from higher or lower.'
    : 'Add the matches that F came from.';
  return (
    <>
      {lenses.length > 0 ? <LensTable lenses={lenses} /> : <h2>No focal length</h2>}
      {answer.verdict && (
        <VerdictCard
          verdict={answer.verdict}
          fallbackAdvice={advice}
          onRemedy={(remedy) => shareLens(remedy === 'same-camera', views)}
        />
      )}
    </>
  );
}

/** Two views: the one answer that the lab stands behind, with its verdict and its evidence. */
export function PairScreen({ project, pair }: PairProps) {
  const data = twoViewsOf(project, pair);
  const result = useLab((lab) => lab.analysis);
  const failure = useLab((lab) => lab.failure);
  const answer = result && bestOf(result.estimates);
  const answered = result && answer && { data, result, answer };
  const shape = shapeOf(data.views);
  const waiting = <p className="placeholder">{result ? 'Choose a method in the full lab.' : 'Solving…'}</p>;
  return (
    <LabFrame
      className="answer-screen"
      data-layout={shape < UPRIGHT_SHAPE ? 'upright' : 'wide'}
      style={{ '--shape': shape } as CSSProperties}
    >
      <AnswerScreen
        title={<DataTitle project={project} pair={pair} />}
        project={project}
        answer={
          <>
            <SameCameraSwitch project={project} pair={pair.views} />
            {failure && (
              <p className="callout error" role="alert">
                The result could not be updated. {failure}
              </p>
            )}
            {answered ? <Answer {...answered} views={pair.views} /> : !failure && waiting}
            <DataSummary project={project} pair={pair} brief />
          </>
        }
        photos={<ImagePair simple />}
        scene={data.matches ? answered && <PairScene {...answered} /> : <ValleyFigure />}
        details={
          <>
            {answered && <Evidence {...answered} />}
            <Group title="Known beforehand">
              <Lenses project={project} pair={pair.views} hasMatches={pair.matches !== undefined} />
            </Group>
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
        onward={
          <Button onClick={() => showFullLab(true)}>
            Full lab <Icon name="next" />
          </Button>
        }
      />
    </LabFrame>
  );
}
