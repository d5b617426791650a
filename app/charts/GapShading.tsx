import { Box, Curves } from './marks.tsx';
import type { DataPoint } from './Plot.tsx';
import { useShades } from './shades.ts';

/** The valley of the essential gap. Its regions lie one inside the other, and the innermost is the strongest. */
export function GapShading({ regions }: { regions: DataPoint[][][] }) {
  const shade = useShades();
  return (
    <>
      <Box fill={shade(0)} />
      {regions.map((polygons, level) => (
        <Curves key={level} lines={polygons} fill={shade((level + 1) / regions.length)} />
      ))}
    </>
  );
}
