import type { Estimate } from '../../../src/analysis/trial.ts';
import { fixed } from '../../../src/format-number.ts';
import type { Camera, Pair } from '../../../src/types.ts';
import { seriesStyle } from '../../charts/series.ts';

type Props = { estimate: Estimate; priors: Pair<Camera>; reference?: Pair<Camera> };

/** Names the method behind the answer, and sets its focal lengths beside those that were known before. */
export function MethodRows({ estimate, priors, reference }: Props) {
  const rows = [
    { ...seriesStyle(estimate.method), cameras: estimate.cameras },
    { ...seriesStyle('prior'), cameras: priors },
    ...(reference ? [{ ...seriesStyle('truth'), label: 'Reference', cameras: reference }] : []),
  ];
  return (
    <table className="data-table" aria-label="Estimates">
      <thead>
        <tr>
          <th scope="col">Method</th>
          <th scope="col">f₁ (px)</th>
          <th scope="col">f₂ (px)</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, colour, cameras }) => (
          <tr key={label}>
            <th scope="row" style={{ color: colour }}>
              {label}
            </th>
            <td>{fixed(cameras?.[0].f)}</td>
            <td>{fixed(cameras?.[1].f)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
