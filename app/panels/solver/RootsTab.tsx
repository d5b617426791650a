import { useCallback, useState } from 'react';
import { Figure } from '../../charts/Figure.tsx';
import { counted, fixed, significant } from '../../../src/format-number.ts';
import type { LambdaPlane, ShownRoot } from '../../../src/inspect/lambda-plane.ts';
import { LambdaPlot, ROOTS_LEGEND } from './LambdaPlot.tsx';
import { split } from '../../charts/bounds.ts';
import { Select } from '../../ui/Select.tsx';
import { Reading } from './Reading.tsx';
import { usePlotData, type Draw, type Drawn } from './usePlotData.ts';

function rootName({ valid }: ShownRoot, index: number): string {
  const marks = [index === 0 && 'chosen', !valid && 'false'].filter(Boolean);
  return `Root ${index + 1}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`;
}

function rootText(root: ShownRoot): string {
  const [first, second] = root.focals.map((f) => fixed(f));
  const fault = root.valid ? '' : `, but κ₃ is not zero: the gap is ${significant(root.essentialGap, 2)}`;
  return `gives f₁ = ${first} and f₂ = ${second} px${fault}.`;
}

function findingOf({ input: { playback }, data }: Drawn<LambdaPlane>): string {
  const { step, taken, roots, examined } = data;
  return [
    playback?.method === 'guarded' && 'Guarded has no multipliers, so this is Iterative’s step.',
    !taken && 'The prior is the origin; iteration 1 comes next.',
    roots.length === 0
      ? `The curves of iteration ${step} have no isolated crossing, so the method stops with no answer.`
      : `Root ${examined + 1} ${rootText(roots[examined])}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function describe(drawn: Drawn<LambdaPlane>): string {
  const { step, roots } = drawn.data;
  const listed = roots.map((root, index) => {
    const at = root.multipliers.map((value) => significant(value)).join(', ');
    return `${rootName(root, index)} at (${at}) ${rootText(root)}`;
  });
  const summary = `The two quartics of iteration ${step} have ${counted(roots.length, 'real root')}.`;
  return [summary, ...listed].join(' ');
}

export default function RootsTab() {
  const [wanted, setWanted] = useState(0);
  const draw: Draw<LambdaPlane> = useCallback((api, input) => api.roots(input, wanted), [wanted]);
  const drawn = usePlotData(draw);
  if (typeof drawn === 'string') return <p className="placeholder">{drawn}</p>;

  const { data } = drawn;
  const { step, roots } = data;
  return (
    <Reading
      controls={
        roots.length > 0 && (
          <Select
            label="Root in the close-up"
            hideLabel
            value={Math.min(wanted, roots.length - 1)}
            options={roots.map((root, value) => ({ value, label: rootName(root, value) }))}
            onChange={setWanted}
          />
        )
      }
      note="Each crossing of the two curves is a root, and the step takes the one with the least |⁠λ₁⁠| + |⁠λ₂⁠| (the diamond). A root that κ₃ = 0 misses is false: its E is not essential."
      finding={findingOf(drawn)}
    >
      <Figure title={`Roots of iteration ${step}`} description={describe(drawn)} legend={ROOTS_LEGEND}>
        {(size) => {
          const [first, second] = split(size, 0.58);
          return (
            <>
              <LambdaPlot room={first} data={data} view="whole" onPick={setWanted} />
              <LambdaPlot room={second} data={data} view="closeUp" onPick={setWanted} />
            </>
          );
        }}
      </Figure>
    </Reading>
  );
}
