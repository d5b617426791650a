import { focalError } from '../../../src/analysis/metrics.ts';
import { fixed, MISSING } from '../../../src/format-number.ts';
import { mapPair } from '../../../src/types.ts';
import { LEVEL_LABELS } from '../../../src/verdict.ts';
import { seriesStyle } from '../../charts/series.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { awaitsJoint, jointFocalsOf, useJoint } from '../../state/joint.ts';
import { useLab, type Joint } from '../../state/lab.ts';
import { Cell, ErrorCells, excess, intervalText, type Columns } from './EstimateRow.tsx';

/** The joint calibration of all three photos, among the two-view estimates. */
export function JointRow({ columns }: { columns: Columns }) {
  const joint = useJoint();
  const busy = useLab(awaitsJoint);
  const [focals, truth] = [jointFocalsOf(joint?.calibration), joint?.of.truth?.cameras];
  const verdict = joint?.calibration.verdict;
  const errors = focals && truth && mapPair(truth, ({ f }, k) => focalError(focals.cameras[k].f, f));
  return (
    <tr className="estimate joint" aria-busy={busy}>
      <th scope="row" title="A bundle adjustment of all three photos">
        <Swatch series="joint" /> {seriesStyle('joint').label}
      </th>
      {[0, 1].map((k) => (
        <Cell key={k} note={focals && intervalText(focals.intervals[k])}>
          {fixed(focals?.cameras[k].f)}
        </Cell>
      ))}
      <ErrorCells
        errors={{ focalErrors: errors ?? null, poseError: null }}
        columns={columns}
        note={focals && truth && excess(focals.cameras, truth)}
      />
      <td className="iterations">{MISSING}</td>
      <td
        className={!busy && verdict?.level === 'unreliable' ? 'status failed' : 'status'}
        title={verdict?.causes.map(({ message }) => message).join(' ')}
      >
        {busy || !verdict ? 'under way' : LEVEL_LABELS[verdict.level].toLowerCase()}
      </td>
    </tr>
  );
}

function describeThird({ of: { thirdView, settings }, calibration }: Joint): string {
  const { status, message, verdict, cameras, intervals } = calibration;
  const unplaced = verdict.causes.find(({ kind }) => kind === 'unplaced-views');
  const [camera, interval] = [cameras?.[2], intervals?.[2]];
  if (status !== 'ok' || unplaced || !camera || !interval) return unplaced?.message ?? message;
  if (settings.sharedCamera) return 'All three share one lens.';
  return `It finds f₃\u00a0=\u00a0${fixed(camera.f)} px (${intervalText(interval)}); the truth is ${fixed(thirdView?.camera.f, 0)}.`;
}

export function JointNote() {
  const joint = useJoint();
  return (
    <p className="hint joint-note">
      “3 views” fits all the photos at once, with 95% intervals. {joint && describeThird(joint)}
    </p>
  );
}
