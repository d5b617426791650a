import { useMemo, useState } from 'react';
import { counted, fromTo } from '../../../src/format-number.ts';
import { lensesOf } from '../../../src/project/lenses.ts';
import type { Project, ProjectPair } from '../../../src/project/types.ts';
import { matchCountOf } from '../../../src/project/views.ts';
import { Group } from '../../controls/SettingsControls.tsx';
import { VerdictCard } from '../../panels/answer/VerdictCard.tsx';
import { ReconstructionScene } from '../../panels/scene/own/ReconstructionScene.tsx';
import { PairTable, type PairRow } from '../../panels/view-graph/PairTable.tsx';
import { ViewStrip } from '../../panels/view-graph/ViewStrip.tsx';
import { useComputed } from '../../state/computed.ts';
import { Button } from '../../ui/Button.tsx';
import { useShortcuts } from '../../ui/useShortcuts.ts';
import { UNDO_SHORTCUTS } from '../../workbench/shortcuts.ts';
import { AnswerScreen } from './AnswerScreen.tsx';
import { removeView } from './import-photos.ts';
import { Lenses, shareLens } from './Lenses.tsx';
import { PairMethods } from './PairMethods.tsx';
import { goToPair } from './place.ts';
import { Reveal } from './Reveal.tsx';
import { labelOf, lensesOfSet, nounOf, rowOf } from './set-answer.ts';
import { jointAnswer, pairAnswers } from './set-results.ts';
import { dataLab, useProject } from './store.ts';

/** Pairs are listed, and solved alone, this many at a time. */
const PAIRS_A_PAGE = 30;

/** The pair with which a set began, and then those with the most matches. */
function inOrder({ pairs }: Project) {
  const rank = ({ views, matches = [] }: ProjectPair) => (views[1] === 1 ? Number.MAX_VALUE : matches.length);
  return pairs.toSorted((a, b) => rank(b) - rank(a));
}

/** What the other views have added to the first pair. */
function PairAlone({ project, row }: { project: Project; row: PairRow }) {
  const spans = row.focals?.map(({ own }) => fromTo(own.interval));
  return (
    <p className="pair-alone">
      {labelOf(project, row.views)} alone:{' '}
      {!spans ? '…' : spans.length > 0 ? <b>{spans.join(' and ')} px</b> : 'no answer'}
    </p>
  );
}

/** Three or more views: their joint answer, and what each pair says alone. */
export function SetScreen({ project }: { project: Project }) {
  const { name, views } = project;
  const [listedCount, setListedCount] = useState(PAIRS_A_PAGE);
  const [highlighted, setHighlighted] = useState<number[]>([]);
  const pairs = useMemo(() => inOrder(project).slice(0, listedCount), [project, listedCount]);
  const session = useProject((state) => state.session);
  const joint = useComputed(jointAnswer, project);
  // The pairs wait, so that the joint answer has the workers first.
  const isJointDone = joint.settled || joint.failure !== null;
  const wanted = useMemo(
    () => (session && isJointDone ? { session, pairs } : null),
    [session, pairs, isJointDone],
  );
  const alone = useComputed(pairAnswers, wanted);
  useShortcuts(UNDO_SHORTCUTS, dataLab);

  const [calibration, failure] = [joint.settled ? joint.value : null, joint.failure];
  const scene = useMemo(
    () => calibration?.cameras && { ...calibration, cameras: calibration.cameras, views },
    [calibration, views],
  );
  const lenses = calibration ? lensesOfSet(project, calibration) : [];
  const rows = pairs.map((pair) =>
    rowOf(project, pair, calibration ?? undefined, alone.stale ? undefined : alone.value?.get(pair)),
  );
  const [only] = lensesOf(views).length === 1 ? lenses : [];
  const noun = nounOf(project);
  const others = alone.value && !alone.stale && <PairMethods project={project} estimates={alone.value} />;
  const method = `All the cameras, their lenses and ${counted(scene?.points.length ?? 0, 'point')} were fitted together to ${counted(matchCountOf(project), 'match', 'matches')}, by bundle adjustment. ${calibration?.message}`;
  const waiting = (
    <p className="placeholder">
      {calibration || failure ? 'Without an answer there is no scene.' : 'Placing the cameras…'}
    </p>
  );
  return (
    <div className="answer-screen" data-layout="set" data-pending={!calibration && !failure}>
      <AnswerScreen
        title={
          <p className="data-names">
            <b>{name ?? counted(views.length, noun)}</b>{' '}
            <span>
              {name !== undefined && `${counted(views.length, noun)} · `}
              {counted(matchCountOf(project), 'match', 'matches')} in {counted(project.pairs.length, 'pair')}
              {scene && ` · ${counted(scene.points.length, 'point')}`}
            </span>
          </p>
        }
        project={project}
        lenses={calibration && lenses}
        waiting="Solving…"
        failure={failure && `The set could not be calibrated. ${failure}`}
        answer={
          <>
            <Reveal project={project} lenses={lenses} />
            {lenses.length > 0 && rows.length > 0 && <PairAlone project={project} row={rows[0]} />}
            {calibration && (
              <VerdictCard
                verdict={calibration.verdict}
                fallbackAdvice="Add photos from other heights and distances."
                onRemedy={(remedy) => shareLens(remedy === 'same-camera')}
              />
            )}
            {others}
          </>
        }
        report={
          calibration && alone.settled
            ? { project, views: [...views.keys()], lenses, verdict: calibration.verdict, others, method }
            : undefined
        }
        photos={
          <ViewStrip
            views={views}
            highlighted={highlighted}
            onRemove={(view) => removeView(project, view)}
            unplaced={[...views.keys()].filter((view) => scene && !scene.poses[view])}
          />
        }
        scene={
          <section aria-label="3D scene">
            {scene ? <ReconstructionScene scene={scene} highlighted={highlighted} /> : waiting}
          </section>
        }
        details={
          <>
            <Group title="Each pair alone">
              <p className="hint">
                Each bar is a pair’s own 95% interval, and the <b className="joint-word">band</b> is the joint
                one. A <b className="critical-word">critical pair</b> is near a pose that hides f, and still
                helps the set.
              </p>
              <PairTable
                rows={rows}
                joint={only?.interval ? { f: only.f, interval: only.interval } : null}
                onOpen={(row) => goToPair(project.pairs.indexOf(pairs[rows.indexOf(row)]))}
                onHighlight={setHighlighted}
              />
              {pairs.length < project.pairs.length && (
                <Button onClick={() => setListedCount(listedCount + PAIRS_A_PAGE)}>
                  More pairs ({project.pairs.length - pairs.length} left)
                </Button>
              )}
            </Group>

            <Lenses project={project} />
          </>
        }
      />
    </div>
  );
}
