import { useEffect, useLayoutEffect, useState } from 'react';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Vector3 } from '../../../src/types.ts';

type Props = {
  /** Both ends of each segment. */
  ends: readonly Vector3[];
  colour: string;
  /** Screen pixels. */
  width: number;
  dashed?: boolean;
};

function restyle(lines: LineSegments2, { ends, colour, width }: Props): void {
  lines.geometry.dispose();
  lines.geometry = new LineSegmentsGeometry().setPositions(ends.flat());
  lines.computeLineDistances();
  lines.material.color.set(colour);
  lines.material.linewidth = width;
}

/** Wide lines. Unlike drei's, these keep their material as they move, which spares a shader compile a frame. */
export function Segments(props: Props) {
  const [lines] = useState(
    () =>
      new LineSegments2(
        undefined,
        new LineMaterial({ dashed: props.dashed ?? false, dashSize: 24, gapSize: 20 }),
      ),
  );
  useLayoutEffect(() => {
    restyle(lines, props);
  });
  useEffect(
    () => () => {
      lines.geometry.dispose();
      lines.material.dispose();
    },
    [lines],
  );
  return <primitive object={lines} />;
}
