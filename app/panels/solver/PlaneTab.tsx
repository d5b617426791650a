import { useCallback, useState } from 'react';
import { METHODS } from '../../../src/calibration/methods.ts';
import { mapPair, type Camera, type Pair } from '../../../src/types.ts';
import { Figure } from '../../charts/Figure.tsx';
import type { LegendEntry } from '../../charts/Swatch.tsx';
import { focalRange } from '../../charts/axis-ranges.ts';
import { useLab } from '../../state/lab.ts';
import { fixed, significant } from '../../../src/format-number.ts';
import type { FocalPlane, Range } from '../../../src/inspect/focal-plane.ts';
import { PlanePlot } from './PlanePlot.tsx';
import { Reading } from './Reading.tsx';
import { currentIterate, momentOf, type InspectionInput } from '../../../src/inspect/subject.ts';
import { usePicture, type Draw, type Drawn } from './usePicture.ts';

/** Axes that a drag of the prior has fixed, and the scene that they suit. */
type Held = { ranges: Pair<Range>; scene: string };

const sceneOf = ({ truth, images, problem }: InspectionInput): string =>
  JSON.stringify([truth?.cameras.map(({ f }) => f), images, problem.sharedCamera]);

function rangesOf(subject: InspectionInput, held: Held | null): Pair<Range> {
  const { truth, problem } = subject;
  const { priors, sharedCamera } = problem;
  const holdsPrior = held?.ranges.every(([low, high], k) => priors[k].f >= low && priors[k].f <= high);
  if (holdsPrior && held?.scene === sceneOf(subject)) return held.ranges;
  return mapPair([0, sharedCamera ? 0 : 1], (camera) => focalRange({ truth, priors }, camera));
}

const pointText = ([first, second]: Pair<Camera>): string => `(${fixed(first.f)}, ${fixed(second.f)})`;

function findingOf({ subject, picture }: Drawn<FocalPlane>): string {
  const { problem, playback, estimates } = subject;
  const bougnoux = estimates.find(({ method }) => method === 'bougnoux');
  const failure = bougnoux?.status === 'imaginary' ? 'imaginary' : '0/0';
  const shifts = picture.shifts.slice(problem.sharedCamera ? 1 : 0).map((shift) => significant(shift, 2));
  return [
    `At ${momentOf(subject)} the gap is ${picture.gap < 1e-6 ? 'below 10⁻⁶' : significant(picture.gap, 2)}`,
    playback?.index ? `, with the principal points moved ${shifts.join(' and ')} px.` : '.',
    bougnoux && !bougnoux.cameras ? ` Bougnoux’s answer is ${failure}, so it has no place here.` : '',
    playback ? '' : ' Choose Iterative or Guarded to see iterates.',
  ].join('');
}

function describe(drawn: Drawn<FocalPlane>): string {
  const { truth, problem, playback, estimates } = drawn.subject;
  const bougnoux = estimates.find(({ method }) => method === 'bougnoux')?.cameras;
  const places = [
    `prior ${pointText(problem.priors)}`,
    truth && `truth ${pointText(truth.cameras)}`,
    bougnoux && `Bougnoux ${pointText(bougnoux)}`,
    playback && `${METHODS[playback.method].label} ${pointText(currentIterate(drawn.subject).cameras)}`,
  ];
  const [first, second] = drawn.picture.ranges.map((range) => range.join(' to '));
  return `The essential gap for f₁ from ${first} px and f₂ from ${second} px: ${places.filter(Boolean).join(', ')}. ${findingOf(drawn)}`;
}

export default function PlaneTab() {
  const change = useLab((lab) => lab.change);
  const [held, setHeld] = useState<Held | null>(null);
  const draw: Draw<FocalPlane> = useCallback((api, one) => api.plane(one, rangesOf(one, held)), [held]);
  const drawn = usePicture(draw);
  if (typeof drawn === 'string') return <p className="placeholder">{drawn}</p>;

  const { subject, picture } = drawn;
  const { playback, estimates, problem } = subject;
  function movePrior([priorF1, priorF2]: Pair<number>) {
    if (String(held?.ranges) !== String(picture.ranges) || held?.scene !== sceneOf(subject)) {
      setHeld({ ranges: picture.ranges, scene: sceneOf(subject) });
    }
    change(problem.sharedCamera ? { priorF1 } : { priorF1, priorF2 });
  }
  const legend: LegendEntry[] = [
    ...(playback ? [playback.method] : []),
    ...estimates.flatMap(({ method, cameras }) => (method === 'bougnoux' && cameras ? [method] : [])),
    { label: 'Equal cost', colour: 'var(--muted)', dash: '3 2' },
  ];
  return (
    <Reading
      note={
        problem.sharedCamera
          ? 'The stronger the colour, the better those focal lengths fit F. A shared camera lies on the diagonal, so a valley is critical only if it runs along it.'
          : 'The stronger the colour, the better those focal lengths fit F. As the rig turns critical the pit stretches into a valley, and the prior picks the point along it: drag it.'
      }
      finding={findingOf(drawn)}
    >
      <Figure title="Focal plane" description={describe(drawn)} legend={legend} interactive>
        {(size) => <PlanePlot {...drawn} size={size} onMovePrior={movePrior} />}
      </Figure>
    </Reading>
  );
}
