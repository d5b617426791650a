import { fixed, fromTo, withUnit } from '../../../src/format-number.ts';
import { fieldOfView, fullFrameEquivalent } from '../../../src/geometry/camera.ts';
import type { ImageSize, Pair } from '../../../src/types.ts';
import './answer.css';

export type ShownLens = {
  label: string;
  /** The first of its views, in the project. */
  view: number;
  image: ImageSize;
  f: number;
  interval?: Pair<number> | null;
  /** In words, as surely as it is known. */
  distortion?: string;
  /** What a file states f to be. */
  reference?: number;
};

type Column = {
  label: string;
  brief?: string;
  unit: string;
  decimals: number;
  of: (f: number, image: ImageSize) => number;
};

const COLUMNS: Column[] = [
  { label: 'Focal length', unit: 'px', decimals: 0, of: (f) => f },
  { label: '35 mm equivalent', brief: 'On 35 mm', unit: 'mm', decimals: 1, of: fullFrameEquivalent },
  { label: 'Field of view', unit: '°', decimals: 1, of: (f, { width }) => fieldOfView(f, width) },
];

function Figure({ lens, column }: { lens: ShownLens; column: Column }) {
  const [{ f, image, interval }, { unit, decimals, of }] = [lens, column];
  const ends = interval?.map((end) => of(end, image)).sort((a, b) => a - b);
  return (
    <td>
      <p className="lens-value">
        {fixed(of(f, image), decimals)}
        <span className={unit === '°' ? undefined : 'lens-unit'}>{withUnit('', unit)}</span>
      </p>
      {ends && <p className="lens-interval">{fromTo(ends, decimals)}</p>}
    </td>
  );
}

const referenceOf = ({ reference }: ShownLens) => reference && `reference ${fixed(reference, 0)} px`;

function detailsOf(lens: ShownLens): string {
  const { f, image, distortion } = lens;
  const details = [
    `${fixed(fieldOfView(f, image.width), 0)}° wide, ${fixed(fieldOfView(f, image.height), 0)}° high`,
    distortion && `distortion: ${distortion}`,
    referenceOf(lens),
  ];
  return details.filter(Boolean).join(' · ');
}

/** Among many lenses, the name and the details stand beside the figures. */
function RowHeader({ lens }: { lens: ShownLens }) {
  return (
    <th scope="row">
      <b>{lens.label}</b> {referenceOf(lens)}
      <p title={lens.distortion}>{lens.distortion?.split(',')[0]}</p>
    </th>
  );
}

/** The answer: each lens in pixels, millimetres and degrees. The fewer the lenses, the larger the figures. */
export function LensTable({ lenses }: { lenses: ShownLens[] }) {
  const isLong = lenses.length > 2;
  const table = (
    <table className="lens-table" aria-label="Lenses" data-lenses={Math.min(lenses.length, 3)}>
      {lenses.some(({ interval }) => interval) && (
        <caption className="hint">
          {isLong && `${lenses.length} lenses. `}Under each figure is its 95% interval.
        </caption>
      )}
      <thead>
        <tr>
          {isLong && <th scope="col">Lens, distortion</th>}
          {COLUMNS.map(({ label, brief }) => (
            <th key={label} scope="col">
              {(isLong && brief) || label}
            </th>
          ))}
        </tr>
      </thead>
      {lenses.map((lens, index) => (
        <tbody key={index}>
          <tr>
            {isLong && <RowHeader lens={lens} />}
            {COLUMNS.map((column) => (
              <Figure key={column.label} lens={lens} column={column} />
            ))}
          </tr>
          {!isLong && (
            <tr>
              <td colSpan={COLUMNS.length} className="hint">
                <b>{lens.label}</b> · {detailsOf(lens)}
              </td>
            </tr>
          )}
        </tbody>
      ))}
    </table>
  );
  // A long table scrolls, so that the verdict stays in sight.
  return isLong ? (
    <div className="lens-list" role="group" aria-label="Every lens" tabIndex={0}>
      {table}
    </div>
  ) : (
    table
  );
}
