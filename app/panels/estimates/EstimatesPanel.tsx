import { METHODS } from '../../../src/calibration/methods.ts';
import { truePrincipalPointSigma } from '../../../src/synthetic/priors.ts';
import { usePlayback } from '../../state/playback.ts';
import { togglePin } from '../../state/actions.ts';
import { describeChanges } from '../../state/describe.ts';
import { useJoint, type Joint } from '../../state/joint.ts';
import { useLab, useLabStore, type Result } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { counted, fixed } from '../../../src/format-number.ts';
import { intervalText, type ColumnName } from './columns.ts';
import { EstimatesTable } from './EstimatesTable.tsx';
import { estimateRows } from './rows.ts';

function sinceThePin(pinned: Result, now: Result): string {
  const source = (result: Result): string => result.data?.label ?? 'synthetic scene';
  const changes =
    source(pinned) === source(now)
      ? describeChanges(pinned.settings, now.settings)
      : [`${source(pinned)} → ${source(now)}`];
  if (changes.length === 0 && pinned.data !== now.data) changes.push('the data');
  return changes.length === 0 ? 'Pinned. Now change something.' : `Since the pin: ${changes.join(', ')}.`;
}

function Notes({ analysis, pinned }: { analysis: Result; pinned: Result | null | undefined }) {
  const { estimates, settings, fundamental } = analysis;
  const refined = estimates.find(({ intervals }) => intervals);
  const told = analysis.synthetic && !settings.principalPointSigma;
  return (
    <>
      {refined && (
        <p className="hint refined-note">
          {METHODS[refined.method].label}, with 95% intervals.{' '}
          {told &&
            `It is told the true size of the principal-point error, ${fixed(truePrincipalPointSigma(settings))} px on each axis. `}
          {refined.message} {!fundamental || fundamental.status === 'ok' ? refined.warning : ''}
        </p>
      )}
      {settings.realFocalCheck && fundamental && (
        <p className="hint">
          The real-focal check rejected {fundamental.rejectedModels} of {counted(fundamental.models, 'model')}
          .
        </p>
      )}
      {pinned && <p className="callout">{sinceThePin(pinned, analysis)}</p>}
    </>
  );
}

function describeThird({ of, value, failure }: Joint): string {
  if (!of) return failure ?? '';
  const { status, message, verdict, cameras, intervals } = value;
  const unplaced = verdict.causes.find(({ kind }) => kind === 'unplaced-views');
  const [camera, interval] = [cameras?.[2], intervals?.[2]];
  if (status !== 'ok' || unplaced || !camera || !interval) return unplaced?.message ?? message;
  if (of.settings.sharedCamera) return 'All three share one lens.';
  return `It finds f₃\u00a0=\u00a0${fixed(camera.f)} px (${intervalText(interval)}); the truth is ${fixed(of.thirdView?.camera.f, 0)}.`;
}

export function EstimatesPanel() {
  const lab = useLabStore();
  const analysis = useLab((state) => state.analysis);
  const pinned = useLab((state) => state.pinned?.analysis);
  const [playback, joint] = [usePlayback(), useJoint()];
  if (!analysis) return <p className="placeholder">Computing…</p>;
  const { truth } = analysis;
  const errors: ColumnName[] = truth?.pose ? ['error', 'pose'] : truth ? ['error'] : [];
  return (
    <>
      <div className="panel-head bar">
        <h2>Estimates</h2>
        <Button look="quiet" icon="pin" aria-pressed={Boolean(pinned)} onClick={() => togglePin(lab)}>
          Pin to compare
        </Button>
      </div>
      <EstimatesTable
        rows={estimateRows(analysis, playback, { pinned, joint })}
        columns={['f1', 'f2', ...errors, 'iterations', 'status']}
      />
      {analysis.thirdView && (
        <p className="hint joint-note">
          “3 views” fits all the photos at once, with 95% intervals. {describeThird(joint)}
        </p>
      )}
      <Notes analysis={analysis} pinned={pinned} />
    </>
  );
}
