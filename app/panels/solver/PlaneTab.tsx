import { significant } from '../../../src/format-number.ts';
import { GAP_LEVELS } from '../../../src/inspect/focal-plane.ts';
import { momentOf } from '../../../src/inspect/input.ts';
import { ColourBar } from '../../charts/ColourBar.tsx';
import { Figure } from '../../charts/Figure.tsx';
import { seriesStyle } from '../../charts/series.ts';
import { useShades } from '../../charts/shades.ts';
import type { LegendEntry } from '../../charts/Swatch.tsx';
import { jointFocalsOf, useJoint } from '../../state/joint.ts';
import { useLab } from '../../state/lab.ts';
import { Reading } from './Reading.tsx';
import { describeValley, useValley } from './useValley.ts';
import { Valley, type ValleyView } from './Valley.tsx';

const TICKS = GAP_LEVELS.map((gap, level) => ({
  position: 1 - (level + 0.5) / GAP_LEVELS.length,
  label: `${gap}`,
})).filter((_, level) => level % 2 === 1);
const EQUAL_COST: LegendEntry = { label: 'Equal cost', colour: 'var(--ink)', dash: '3 2' };
const DIAGONAL: LegendEntry = { label: 'f₁ = f₂', colour: 'var(--ink)' };

const THIRD_VALLEY: LegendEntry = {
  label: 'By way of photo 3',
  colour: seriesStyle('joint').colour,
  marker: 'M-6-4h12v8h-12z',
};

function noteOf({ input: { problem }, plane }: ValleyView, hasThirdCamera: boolean): string {
  if (plane.thirdRegions)
    return 'Purple focal lengths fit photos 1 and 2. Green ones fit photo 3 with each of those, for some f₃. Where the two cross, every pair agrees. The bars on “3 views” are 95% intervals.';
  if (hasThirdCamera)
    return 'Photo 3 shares too few points with the others to have a valley. Turn camera 3 towards them.';
  return problem.sharedCamera
    ? 'The stronger the colour, the better those focal lengths fit F. A shared camera lies on the diagonal, so a valley is critical only if it runs along it.'
    : 'The stronger the colour, the better those focal lengths fit F. As the rig turns critical the pit stretches into a valley, and the prior picks the point along it: drag it.';
}

function findingOf({ input, plane }: ValleyView): string {
  const { problem, playback, estimates } = input;
  const bougnoux = estimates.find(({ method }) => method === 'bougnoux');
  const failure = bougnoux?.status === 'imaginary' ? 'imaginary' : '0/0';
  const shifts = plane.shifts.slice(problem.sharedCamera ? 1 : 0).map((shift) => significant(shift, 2));
  return [
    `At ${momentOf(input)} the gap is ${plane.gap < 1e-6 ? 'below 10⁻⁶' : significant(plane.gap, 2)}`,
    playback?.index ? `, with the principal points moved ${shifts.join(' and ')} px.` : '.',
    bougnoux && !bougnoux.cameras ? ` Bougnoux’s answer is ${failure}, so it has no place here.` : '',
  ].join('');
}

export default function PlaneTab() {
  const view = useValley();
  const hasThirdCamera = useLab((lab) => Boolean(lab.analysis?.thirdView));
  const shade = useShades();
  const joint = jointFocalsOf(useJoint().value);
  if (typeof view === 'string') return <p className="placeholder">{view}</p>;
  const { sharedCamera } = view.input.problem;
  const hasThirdValley = view.plane.thirdRegions !== null;
  const finding = findingOf(view);
  return (
    <Reading note={noteOf(view, hasThirdCamera)} finding={finding}>
      <Figure
        title="Which focal lengths fit"
        description={`${describeValley(view)} ${finding}`}
        legend={[hasThirdValley ? THIRD_VALLEY : EQUAL_COST, ...(sharedCamera ? [DIAGONAL] : [])]}
        interactive
      >
        {({ width, height }) => {
          const area = {
            left: 46,
            right: width - 74,
            top: 6,
            bottom: Math.min(height - 32, 1.4 * (width - 120)),
          };
          return (
            <>
              <Valley {...view} area={area} showCost={!hasThirdValley} joint={joint} />
              <ColourBar
                x={area.right + 9}
                {...area}
                label="essential gap"
                ticks={TICKS}
                colour={(position) => shade(1 - position)}
              />
            </>
          );
        }}
      </Figure>
    </Reading>
  );
}
