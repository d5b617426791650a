import { useState, type KeyboardEvent, type MouseEvent } from 'react';
import { clamp } from '../../src/math/statistics.ts';
import { inset, inside, rectOf } from './bounds.ts';
import { usePlot, type DataPoint } from './Plot.tsx';
import { ARROW_KEYS, pointerPosition, type ScreenPoint } from '../ui/useDrag.ts';

/** A mark that stands for a scene. A `typical` one also answers for the empty space of its column. */
export type Target = {
  at: DataPoint;
  /** How far below its point it is drawn. */ drop?: number;
  lines: () => string[];
  open: () => void;
  typical?: boolean;
};

type Props = {
  /** How far it reaches above and below the plot. */
  overhang?: [above: number, below: number];
  /** The width of the whole plot, inside which the tip stays. */
  width: number;
  columns: number;
  /** From the bottom up. */
  targetsOf: (column: number) => Target[];
  /** The only column to search for a pointer at this x, this far below the plot; without it, all are searched. */
  columnAt?: (x: number, drop: number) => number;
};

type Cursor = { column: number; row: number };

/** How near a pointer must be to a mark to prefer it to the typical one. */
const REACH = 6;
const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 5.9;

function Tip({ target, width }: { target: Target & ScreenPoint; width: number }) {
  const lines = target.lines();
  const tipWidth = 16 + CHARACTER_WIDTH * Math.max(...lines.map((line) => line.length));
  const tipHeight = 10 + LINE_HEIGHT * lines.length;
  const left = clamp(target.x - tipWidth / 2, 1, Math.max(1, width - tipWidth - 1));
  const top = target.y > tipHeight + 30 ? target.y - tipHeight - 28 : target.y + 28;
  return (
    <g pointerEvents="none" data-screen-only>
      <circle cx={target.x} cy={target.y} r={6} fill="none" stroke="var(--surface)" strokeWidth={4} />
      <circle cx={target.x} cy={target.y} r={6} fill="none" stroke="var(--ink)" strokeWidth={1.6} />
      <rect x={left} y={top} width={tipWidth} height={tipHeight} rx={5} fill="var(--ink)" />
      {lines.map((line, index) => (
        <text key={line} x={left + 8} y={top + LINE_HEIGHT * (index + 1) + 1} fill="var(--surface)">
          {line}
        </text>
      ))}
    </g>
  );
}

/** Lies over a plot as one tab stop. The pointer or the arrow keys choose a mark; a click or Enter opens it. */
export function Picker({ overhang = [0, 0], width, columns, targetsOf, columnAt }: Props) {
  const { area, toScreen, toData } = usePlot();
  function placeOf({ at, drop = 0 }: Target): ScreenPoint {
    const { x, y } = inside(area, toScreen(at));
    return { x, y: y + drop };
  }
  const [cursor, setCursor] = useState<Cursor | null>(null);
  const targetAt = (at: Cursor | null): Target | undefined =>
    at && at.column < columns ? targetsOf(at.column)[at.row] : undefined;
  const target = targetAt(cursor);

  function enter(column: number, row: number): Cursor | null {
    if (column < 0 || column >= columns) return cursor;
    const targets = targetsOf(column);
    const typical = targets.findIndex((one) => one.typical);
    return { column, row: typical >= 0 ? typical : Math.min(row, Math.max(0, targets.length - 1)) };
  }

  function locate(event: MouseEvent): Cursor | null {
    const at = pointerPosition(event);
    const searched = columnAt
      ? [clamp(columnAt(toData(at)[0], at.y - area.bottom), 0, columns - 1)]
      : Array(columns).keys();
    let [nearest, least]: [Cursor | null, number] = [null, Infinity];
    for (const column of searched) {
      for (const [row, { x, y }] of targetsOf(column).map(placeOf).entries()) {
        const distance = Math.hypot(x - at.x, y - at.y);
        if (distance < least) [nearest, least] = [{ column, row }, distance];
      }
    }
    return nearest && least > REACH ? enter(nearest.column, nearest.row) : nearest;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = ARROW_KEYS[event.key];
    if (!direction && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (!direction) target?.open();
    else if (!cursor || !target)
      setCursor(enter(clamp((cursor?.column ?? 0) + direction.x, 0, columns - 1), 0));
    else if (direction.x !== 0) setCursor(enter(cursor.column + direction.x, cursor.row));
    else
      setCursor({ ...cursor, row: clamp(cursor.row - direction.y, 0, targetsOf(cursor.column).length - 1) });
  }

  if (columns === 0) return null;
  return (
    <>
      <rect
        {...rectOf(inset(area, { top: -overhang[0], bottom: -overhang[1] }))}
        fill="none"
        pointerEvents="all"
        cursor="pointer"
        role="button"
        tabIndex={0}
        aria-label={`Open in Explore: ${target?.lines().join('. ') ?? 'choose a scene with the arrow keys'}`}
        onPointerMove={(event) => setCursor(locate(event))}
        onPointerLeave={() => setCursor(null)}
        // A screen reader's click has no position; it means the mark that is chosen.
        onClick={(event) => (event.detail === 0 ? target : targetAt(locate(event)))?.open()}
        onFocus={() => setCursor(cursor ?? enter(0, 0))}
        onBlur={() => setCursor(null)}
        onKeyDown={onKeyDown}
      />
      {target && <Tip target={{ ...target, ...placeOf(target) }} width={width} />}
    </>
  );
}
