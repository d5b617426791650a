import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { estimatesAt, type ShownEstimate } from '../../../src/analysis/at-iteration.ts';
import { gardenHouseMatches, rebuildHouse } from '../../../src/analysis/rebuilt-house.ts';
import type { Playback, SceneGeometry } from '../../../src/analysis/types.ts';
import { fixed } from '../../../src/format-number.ts';
import { add, scale, subtract } from '../../../src/math/matrix3.ts';
import { relativePose } from '../../../src/synthetic/rig.ts';
import type { Match, Vector3 } from '../../../src/types.ts';
import { rectOf, type Bounds } from '../../charts/bounds.ts';
import { HouseDrawing, type Angles } from '../../charts/HouseDrawing.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { type Result } from '../../state/lab.ts';
import { everyFrame, prefersReducedMotion } from '../../ui/motion.ts';

const GLIDE_MS = 550;
const CAPTION_HEIGHT = 30;

/** The points, gliding from where they were each time that `step` changes. */
function useGlide(points: Vector3[] | undefined, step: unknown): Vector3[] | undefined {
  const before = useRef<Vector3[]>(undefined);
  const [glide, setGlide] = useState<{ from: Vector3[]; share: number } | null>(null);
  useLayoutEffect(() => {
    const from = before.current;
    if (!from || prefersReducedMotion()) return;
    const stop = everyFrame((milliseconds) => {
      const time = milliseconds / GLIDE_MS;
      setGlide(time < 1 ? { from, share: Math.sin((Math.PI * time) / 2) ** 2 } : null);
      return time < 1;
    });
    return stop;
  }, [step]);
  const shown = glide
    ? points?.map((to, k) => add(glide.from[k], scale(subtract(to, glide.from[k]), glide.share)))
    : points;
  useEffect(() => {
    before.current = shown;
  });
  return shown;
}

type HouseProps = { estimate: ShownEstimate; matches: Match[]; slot: Bounds; eye: Angles };

function RebuiltHouse({
  estimate: { method, rig, status, underway, iterations },
  matches,
  slot,
  eye,
}: HouseProps) {
  const house = useMemo(
    () => rig && rebuildHouse(matches, rig.cameras, relativePose(rig.placements)),
    [matches, rig],
  );
  const points = useGlide(house?.points, underway && iterations);
  const { label, colour } = seriesStyle(method);
  const x = (slot.left + slot.right) / 2;
  const fault = status === 'imaginary' ? 'none: f is imaginary' : rig ? 'behind a camera' : 'none: no answer';
  return (
    <g textAnchor="middle">
      <HouseDrawing
        area={{ ...slot, top: slot.top + CAPTION_HEIGHT }}
        eye={eye}
        colour={colour}
        points={points}
      />
      <text className="halo" x={x} y={slot.top + 11} fill={colour} fontWeight={600}>
        {underway && iterations === 0 ? 'The prior' : label}’s house
      </text>
      <text className="halo" x={x} y={slot.top + 24} fill={house ? 'var(--muted)' : 'var(--bad)'}>
        {house ? `90° comes out ${fixed(house.cornerAngle, 0)}°` : fault}
      </text>
    </g>
  );
}

type Props = {
  analysis: Result;
  playback: Playback | null;
  geometry: SceneGeometry;
  slots: Bounds[];
  zoom: number;
  eye: Angles;
};

/** The house as the first methods rebuild it from the two pictures, one in each slot. */
export default function RebuiltHouses({ analysis, playback, geometry, slots, zoom, eye }: Props) {
  const matches = useMemo(() => gardenHouseMatches(geometry), [geometry]);
  const { x, y, width, height } = rectOf({ ...slots[0], right: slots[slots.length - 1].right });
  return (
    <svg
      className="rebuilt-houses"
      viewBox={`${x} ${y} ${width} ${height}`}
      style={{ left: zoom * x, top: zoom * y, width: zoom * width, height: zoom * height }}
    >
      {estimatesAt(analysis, playback)
        .slice(0, slots.length)
        .map((estimate, index) => (
          <RebuiltHouse key={estimate.method} {...{ estimate, matches, eye }} slot={slots[index]} />
        ))}
    </svg>
  );
}
