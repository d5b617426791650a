import { METHODS, type Method } from '../../../src/calibration/methods.ts';
import { fieldOfView, fullFrameEquivalent } from '../../../src/geometry/camera.ts';
import type { ImageSize } from '../../../src/types.ts';
import { useLab } from '../../state/lab.ts';
import { fixed, withUnit } from '../../../src/format-number.ts';
import { useAnswers, useChosenMethod } from './answer.ts';
import { Select } from '../../ui/Select.tsx';

type Row = { label: string; unit: string; decimals: number; of: (f: number, image: ImageSize) => number };

const ROWS: Row[] = [
  { label: 'Focal length', unit: 'px', decimals: 0, of: (f) => f },
  { label: '35 mm equivalent', unit: 'mm', decimals: 1, of: fullFrameEquivalent },
  { label: 'Horizontal field of view', unit: '°', decimals: 1, of: (f, { width }) => fieldOfView(f, width) },
  { label: 'Vertical field of view', unit: '°', decimals: 1, of: (f, { height }) => fieldOfView(f, height) },
];

/** One method's answer in a photographer's units. */
export function Lenses() {
  const { answers, answer } = useAnswers();
  const analysis = useLab((lab) => lab.analysis);
  const pending = useLab((lab) => lab.pending);
  if (!analysis) return <p className="hint">{pending ? 'Solving…' : 'There is no result.'}</p>;
  if (!answer) return <p className="hint">No method has an answer. The verdict says why.</p>;
  const { images, settings } = analysis;
  const sameSize = images[0].width === images[1].width && images[0].height === images[1].height;
  const cameras = settings.sharedCamera && sameSize ? [0] : [0, 1];
  return (
    <>
      <Select
        label="By method"
        options={answers.map(({ method }) => ({ value: method, label: METHODS[method].label }))}
        value={answer.method}
        onChange={(method) => useChosenMethod.setState({ method: method as Method })}
      />
      <table className="data-table data-lenses" aria-label="Lenses">
        <thead>
          <tr>
            <td />
            {cameras.map((index) => (
              <th key={index} scope="col">
                {cameras.length === 1 ? 'Both views' : `View ${index + 1}`}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ROWS.map(({ label, unit, decimals, of }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {cameras.map((index) => (
                <td key={index}>
                  {withUnit(fixed(of(answer.cameras[index].f, images[index]), decimals), unit)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {answer.verdict?.level !== 'usable' && (
        <p className="hint">Read the verdict before you rely on these.</p>
      )}
    </>
  );
}
