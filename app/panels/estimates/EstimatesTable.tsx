import { Fragment } from 'react';
import { estimatesAt } from '../../../src/analysis/at-iteration.ts';
import { METHODS } from '../../../src/calibration/methods.ts';
import { truePrincipalPointSigma } from '../../../src/synthetic/priors.ts';
import { usePlayback } from '../../state/playback.ts';
import { togglePin } from '../../state/actions.ts';
import { describeChanges } from '../../state/describe.ts';
import { useLab, useLabStore, type Result } from '../../state/lab.ts';
import { Button } from '../../ui/Button.tsx';
import { counted, fixed } from '../../../src/format-number.ts';
import { EstimateRow, ReferenceRow } from './EstimateRow.tsx';
import { JointNote, JointRow } from './JointEstimate.tsx';
import './estimates.css';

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

export function EstimatesTable() {
  const lab = useLabStore();
  const analysis = useLab((state) => state.analysis);
  const pinned = useLab((state) => state.pinned?.analysis);
  const playback = usePlayback();
  if (!analysis) return <p className="placeholder">Computing…</p>;
  const { truth, priors } = analysis;
  const estimates = estimatesAt(analysis, playback);
  const columns = { focal: Boolean(truth), pose: Boolean(truth?.pose) };
  return (
    <>
      <div className="panel-head">
        <h2>Estimates</h2>
        <Button look="quiet" icon="pin" aria-pressed={Boolean(pinned)} onClick={() => togglePin(lab)}>
          Pin to compare
        </Button>
      </div>
      <table className="data-table estimates" aria-label="Estimates">
        <thead>
          <tr>
            <th scope="col">Method</th>
            <th scope="col">f₁ (px)</th>
            <th scope="col">f₂ (px)</th>
            {columns.focal && (
              <th
                scope="col"
                className="error"
                title="The paper’s focal error: the larger of the two cameras’ |f − truth| / max(f, truth). Below it, how much too long (+) or too short (−) the worse f is."
              >
                Paper’s f error
              </th>
            )}
            {columns.pose && (
              <th
                scope="col"
                className="pose"
                title="The larger of the errors in rotation and in the direction of translation"
              >
                Pose
              </th>
            )}
            <th scope="col" className="iterations" title="Iterations">
              Iter.
            </th>
            <th scope="col" className="status">
              Status
            </th>
          </tr>
        </thead>
        <tbody>
          {estimates.map((estimate) => {
            const before = pinned?.estimates.find(({ method }) => method === estimate.method);
            return (
              <Fragment key={estimate.method}>
                <EstimateRow estimate={estimate} truth={truth?.cameras} columns={columns} />
                {before && (
                  <EstimateRow estimate={before} truth={pinned?.truth?.cameras} columns={columns} pinned />
                )}
              </Fragment>
            );
          })}
          {analysis.thirdView && <JointRow columns={columns} />}
          <ReferenceRow series="prior" cameras={priors} errors={analysis.priorErrors} columns={columns} />
          {truth && (
            <ReferenceRow
              series="truth"
              cameras={truth.cameras}
              errors={analysis.truthErrors}
              columns={columns}
            />
          )}
        </tbody>
      </table>
      {analysis.thirdView && <JointNote />}
      <Notes analysis={analysis} pinned={pinned} />
    </>
  );
}
