import { fixed, withUnit } from '../../../src/format-number.ts';
import { fieldOfView, fullFrameEquivalent } from '../../../src/geometry/camera.ts';
import type { Distortion, ImageSize, Pair } from '../../../src/types.ts';
import './answer.css';

export type ShownLens = {
  label: string;
  image: ImageSize;
  f: number;
  interval?: Pair<number> | null;
  distortion?: Distortion | null;
  /** What a file states f to be. */
  reference?: number;
};

/** Of k. */
const SLIGHT_DISTORTION = 0.02;

type Column = { label: string; unit: string; decimals: number; of: (f: number, image: ImageSize) => number };

const COLUMNS: Column[] = [
  { label: 'Focal length', unit: 'px', decimals: 0, of: (f) => f },
  { label: '35 mm equivalent', unit: 'mm', decimals: 1, of: fullFrameEquivalent },
  { label: 'Field of view', unit: '°', decimals: 1, of: (f, { width }) => fieldOfView(f, width) },
];

function Figure({
  lens: { f, image, interval },
  column: { unit, decimals, of },
}: {
  lens: ShownLens;
  column: Column;
}) {
  const ends = interval?.map((end) => of(end, image)).sort((a, b) => a - b);
  return (
    <td>
      <p className="lens-value">
        {fixed(of(f, image), decimals)}
        <span className={unit === '°' ? undefined : 'lens-unit'}>{withUnit('', unit)}</span>
      </p>
      {ends && <p className="lens-interval">{ends.map((end) => fixed(end, decimals)).join(' to ')}</p>}
    </td>
  );
}

function describeDistortion({ k }: Distortion): string {
  const kind = Math.abs(k) < SLIGHT_DISTORTION ? 'little' : k < 0 ? 'barrel' : 'pincushion';
  return `${kind} distortion, k = ${fixed(k, 3)}`;
}

function detailsOf({ f, image, distortion, reference }: ShownLens, isBrief: boolean): string {
  const details = [
    !isBrief &&
      `${fixed(fieldOfView(f, image.width), 0)}° wide, ${fixed(fieldOfView(f, image.height), 0)}° high`,
    distortion && describeDistortion(distortion),
    reference && `reference ${fixed(reference, 0)} px`,
  ];
  return details.filter(Boolean).join(' · ');
}

/** The answer: each lens in pixels, millimetres and degrees. The fewer the lenses, the larger the figures. */
export function LensTable({ lenses }: { lenses: ShownLens[] }) {
  const isLong = lenses.length > 2;
  const table = (
    <table className="lens-table" aria-label="Lenses" data-lenses={Math.min(lenses.length, 3)}>
      {lenses.some(({ interval }) => interval) && (
        <caption className="hint">Under each figure is its 95% interval.</caption>
      )}
      <thead>
        <tr>
          {COLUMNS.map(({ label }) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      {lenses.map((lens, index) => (
        <tbody key={index}>
          <tr>
            {COLUMNS.map((column) => (
              <Figure key={column.label} lens={lens} column={column} />
            ))}
          </tr>
          <tr>
            <td colSpan={COLUMNS.length} className="hint">
              <b>{lens.label}</b> · {detailsOf(lens, isLong)}
            </td>
          </tr>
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
