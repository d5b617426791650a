import { useMemo, useState } from 'react';
import { counted, fromTo } from '../../../src/format-number.ts';
import type { UserSet } from '../../../src/formats/stored/session.ts';
import { countMatches } from '../../../src/types.ts';
import { Group } from '../../controls/SettingsControls.tsx';
import { LensTable } from '../../panels/answer/LensTable.tsx';
import { VerdictCard } from '../../panels/answer/VerdictCard.tsx';
import { ReconstructionScene } from '../../panels/scene/ReconstructionScene.tsx';
import { PairTable, type PairRow } from '../../panels/view-graph/PairTable.tsx';
import { ViewStrip } from '../../panels/view-graph/ViewStrip.tsx';
import { Button } from '../../ui/Button.tsx';
import { useShortcuts } from '../../ui/useShortcuts.ts';
import { LAB_SHORTCUTS } from '../../workbench/shortcuts.ts';
import { AnswerScreen } from './AnswerScreen.tsx';
import { setExports } from './exports.ts';
import { labelOf, lensesOfSet, nounOf, rowOf } from './set-answer.ts';
import { useSetResults } from './set-results.ts';
import { OneLensSwitch, SetLenses } from './SetLenses.tsx';
import { dataLab, openPairOf } from './store.ts';
import { lensesOf } from './user-set.ts';

/** Pairs are listed, and solved alone, this many at a time. */
const PAIRS_A_PAGE = 30;
const UNDO = LAB_SHORTCUTS.filter(({ key }) => key === 'z');

/** The pair with which a set began, and then those with the most matches. */
function inOrder({ pairs }: UserSet) {
  const rank = ({ views, matches }: UserSet['pairs'][number]) =>
    views[1] === 1 ? Number.MAX_VALUE : matches.length;
  return pairs.toSorted((a, b) => rank(b) - rank(a));
}

/** What the other views have added to the first pair. */
function PairAlone({ set, row }: { set: UserSet; row: PairRow }) {
  const spans = row.focals?.map(({ own }) => fromTo(own.interval));
  return (
    <p className="pair-alone">
      {labelOf(set, row.views)} alone:{' '}
      {!spans ? '…' : spans.length > 0 ? <b>{spans.join(' and ')} px</b> : 'no answer'}
    </p>
  );
}

/** Three or more views: their joint answer, and what each pair says alone. */
export function SetScreen({ set }: { set: UserSet }) {
  const { names, notes, views } = set;
  const [listedCount, setListedCount] = useState(PAIRS_A_PAGE);
  const [highlighted, setHighlighted] = useState<number[]>([]);
  const pairs = useMemo(() => inOrder(set).slice(0, listedCount), [set, listedCount]);
  const results = useSetResults(set, pairs);
  useShortcuts(UNDO, dataLab);

  const { calibration, failure } = results;
  const scene = useMemo(
    () => calibration?.cameras && { ...calibration, cameras: calibration.cameras, views },
    [calibration, views],
  );
  const lenses = calibration ? lensesOfSet(set, calibration) : [];
  const rows = pairs.map((pair) => rowOf(set, pair, results));
  const [only] = lensesOf(views).length === 1 ? lenses : [];
  const noun = nounOf(set);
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
            <b>{names.join(', ') || counted(views.length, noun)}</b>{' '}
            <span>
              {names.length > 0 && `${counted(views.length, noun)} · `}
              {counted(countMatches(set), 'match', 'matches')} in {counted(set.pairs.length, 'pair')}
              {scene && ` · ${counted(scene.points.length, 'point')}`}
            </span>
          </p>
        }
        photoCount={names.length === 0 ? views.length : undefined}
        answer={
          <>
            <OneLensSwitch set={set} />
            {failure && (
              <p className="callout error" role="alert">
                The set could not be calibrated. {failure}
              </p>
            )}
            {!calibration && !failure && <p className="placeholder">Solving…</p>}
            {calibration && (lenses.length > 0 ? <LensTable lenses={lenses} /> : <h2>No focal length</h2>)}
            {lenses.length > 0 && views.length > 2 && rows.length > 0 && (
              <PairAlone set={set} row={rows[0]} />
            )}
            {calibration && (
              <VerdictCard
                verdict={calibration.verdict}
                fallbackAdvice="Add photos from other heights and distances."
              />
            )}
          </>
        }
        photos={
          <ViewStrip
            views={views}
            highlighted={highlighted}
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
                onOpen={(row) => openPairOf(set, pairs[rows.indexOf(row)])}
                onHighlight={setHighlighted}
              />
              {pairs.length < set.pairs.length && (
                <Button onClick={() => setListedCount(listedCount + PAIRS_A_PAGE)}>
                  More pairs ({set.pairs.length - pairs.length} left)
                </Button>
              )}
            </Group>
            <Group title="Known beforehand">
              <SetLenses set={set} />
              {notes.map((note, index) => (
                <p key={index} className="hint">
                  {note}
                </p>
              ))}
            </Group>
          </>
        }
        exports={setExports(set, calibration)}
      />
    </div>
  );
}
