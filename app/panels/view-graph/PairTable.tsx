import { fixed, fromTo, grouped } from '../../../src/format-number.ts';
import type { CriticalCase } from '../../../src/geometry/criticality.ts';
import type { Pair } from '../../../src/types.ts';
import { XAxis } from '../../charts/Axes.tsx';
import { logTicks } from '../../charts/axis-ranges.ts';
import { At, Box, Rule } from '../../charts/marks.tsx';
import { Plot, type Domain } from '../../charts/Plot.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { Button } from '../../ui/Button.tsx';
import { useSize } from '../../ui/useSize.ts';
import './view-graph.css';

export type Focal = { f: number; interval: Pair<number> };

export type PairRow = {
  views: Pair<number>;
  matchCount: number;
  /** For each lens of the pair: its own estimate, and the joint one. Undefined until computed; empty without an answer. */
  focals?: { own: Focal; joint: Focal }[];
  critical: CriticalCase | null;
  dropped: boolean;
};

type Props = {
  rows: PairRow[];
  /** If all views have one lens. The axis is then in pixels, and otherwise in units of each joint f. */
  joint: Focal | null;
  onOpen: (row: PairRow) => void;
  onHighlight: (views: number[]) => void;
};

const CRITICAL_NAMES: Record<CriticalCase, string> = {
  'coplanar-axes': 'axes meet',
  'perpendicular-planes': 'perpendicular',
  'axis-along-baseline': 'forward',
  'parallel-axes': 'parallel',
  turntable: 'turntable',
  'no-baseline': 'no baseline',
};

/** The axis spans this factor either side of the joint f. */
const REACH = 2.5;
const [ROW_HEIGHT, AXIS_HEIGHT] = [30, 20];
const COLOUR = seriesStyle('refined').colour;

/** Each interval, over a band for the joint one. All are divided by the joint f. */
function Bars({ focals = [], critical, width }: Pick<PairRow, 'focals' | 'critical'> & { width: number }) {
  const colour = critical ? 'var(--bad)' : 'var(--ink)';
  return (
    <svg width={width} height={ROW_HEIGHT} aria-hidden>
      <Plot
        area={{ left: 4, right: width - 4, top: 0, bottom: ROW_HEIGHT }}
        x={[1 / REACH, REACH]}
        y={[Math.max(1, focals.length), 0]}
        log="x"
      >
        {focals.map(({ own, joint }, lens) => {
          const relative = ([low, high]: Pair<number>): Domain => [low / joint.f, high / joint.f];
          const [middle, half] = [lens + 0.5, focals.length / ROW_HEIGHT];
          return (
            <g key={lens}>
              <Box x={relative(joint.interval)} y={[lens, lens + 1]} fill={COLOUR} fillOpacity={0.25} />
              <Box
                x={relative(own.interval)}
                y={[middle - half, middle + half]}
                fill={colour}
                fillOpacity={0.7}
              />
              <At point={[own.f / joint.f, middle]}>
                <circle r={3.5} fill={colour} />
              </At>
            </g>
          );
        })}
        <Rule x={1} stroke={COLOUR} />
      </Plot>
    </svg>
  );
}

function ownText({ focals }: PairRow): string {
  if (!focals) return '…';
  return focals.map(({ own }) => fixed(own.f, 0)).join(', ') || 'no answer';
}

/** What each pair says alone, beside what all say together. */
export function PairTable({ rows, joint, onOpen, onHighlight }: Props) {
  const [axis, size] = useSize<HTMLTableCellElement>();
  const unit = joint?.f ?? 1;
  const domain: Domain = [unit / REACH, unit * REACH];
  return (
    <table
      className="data-table pair-table compact"
      aria-label="Pairs"
      onPointerLeave={() => onHighlight([])}
    >
      <thead>
        <tr>
          <th scope="col">Open</th>
          <th scope="col">Matches</th>
          <th scope="col" ref={axis}>
            <span className="visually-hidden">Its interval, against the joint one</span>
            {size && (
              <svg width={size.width} height={AXIS_HEIGHT} aria-hidden>
                <Plot
                  area={{ left: 4, right: size.width - 4, top: 0, bottom: 1 }}
                  x={domain}
                  y={[0, 1]}
                  log="x"
                >
                  {joint ? (
                    <XAxis ticks={logTicks(domain, 3)} />
                  ) : (
                    <XAxis ticks={[0.5, 1, 2]} format={(ratio) => `${ratio}×`} />
                  )}
                </Plot>
              </svg>
            )}
          </th>
          <th scope="col">Its own f (px)</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const { views, matchCount, focals, critical, dropped } = row;
          const [first, second] = views.map((view) => view + 1);
          const intervals = focals?.map(({ own }) => fromTo(own.interval));
          return (
            <tr
              key={views.join()}
              onPointerEnter={() => onHighlight(views)}
              onFocus={() => onHighlight(views)}
            >
              <th scope="row">
                <Button aria-label={`Open the pair ${first}–${second}`} onClick={() => onOpen(row)}>
                  {first}–{second}
                </Button>
              </th>
              <td className="muted">{grouped(matchCount)}</td>
              <td title={intervals?.join('; ')}>
                <span className="visually-hidden">{intervals?.join('; ')}</span>
                {size && <Bars focals={focals} critical={critical} width={size.width} />}
              </td>
              <td>
                {ownText(row)}
                {dropped ? (
                  <p className="hint">not used</p>
                ) : (
                  critical && <p className="hint critical">{CRITICAL_NAMES[critical]}</p>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
