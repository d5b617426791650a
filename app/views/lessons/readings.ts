import { METHOD_NAMES, METHODS, type Method } from '../../../src/calibration/methods.ts';
import { missText } from '../../../src/inspect/describe-world.ts';
import { assumeWorld, findFamily, type AssumedWorld } from '../../../src/inspect/family.ts';
import type { Iterate } from '../../../src/calibration/types.ts';
import type { Estimate } from '../../../src/analysis/trial.ts';
import { shownFocal } from '../../../src/analysis/shown-focal.ts';
import type { ViewsCalibration } from '../../../src/multiview/types.ts';
import { jointFocalsOf, type JointFocals } from '../../state/joint.ts';
import type { Result } from '../../state/lab.ts';
import type { Focus } from '../../state/setup.ts';
import { playbackOf } from '../../state/playback.ts';
import { fixed, MISSING, percent, significant, withUnit } from '../../../src/format-number.ts';

/** A result, and what of it the reader is looking at. */
export type Moment = Focus & {
  analysis: Result;
  joint: ViewsCalibration | null;
};

type Gauge<Source> = [label: string, read: (source: Source) => string];

function quantity(value: number | null | undefined, unit = '', decimals = 0): string {
  const text = fixed(value, decimals);
  return text === MISSING ? text : withUnit(text, unit);
}

function focal(estimate: Estimate, camera: number): string {
  const f = shownFocal(estimate, camera);
  return typeof f === 'number' ? quantity(f, 'px') : f;
}

function interval({ intervals }: Pick<Estimate, 'intervals'>, camera: number): string {
  return intervals ? `${fixed(intervals[camera][0], 0)} to ${quantity(intervals[camera][1], 'px')}` : MISSING;
}

function shift({ cameras }: Estimate, { priors }: Result): string {
  const moves = cameras?.map(({ cx, cy }, index) => Math.hypot(cx - priors[index].cx, cy - priors[index].cy));
  return quantity(moves && Math.max(...moves), 'px', 1);
}

const OF_ESTIMATE = {
  f1: ['f₁', (estimate) => focal(estimate, 0)],
  f2: ['f₂', (estimate) => focal(estimate, 1)],
  f: ['f', (estimate) => focal(estimate, 0)],
  error: [
    'error',
    ({ cameras }, { truth }) =>
      cameras && truth
        ? percent(Math.max(...cameras.map(({ f }, k) => Math.abs(f / truth.cameras[k].f - 1))), 1)
        : 'no answer',
  ],
  interval: ['interval', (estimate) => interval(estimate, 0)],
  interval2: ['interval for f₂', (estimate) => interval(estimate, 1)],
  iterations: ['iterations', ({ iterations }) => String(iterations)],
  shift: ['moves c by', shift],
} satisfies Record<string, [label: string, read: (estimate: Estimate, analysis: Result) => string]>;

const OF_ITERATE = {
  f1: ['Current f₁', ({ cameras }) => quantity(cameras[0].f, 'px')],
  f2: ['Current f₂', ({ cameras }) => quantity(cameras[1].f, 'px')],
  cost: ['Cost', ({ cost }) => significant(cost, 5)],
  gap: ['Essential gap', ({ essentialGap }) => significant(essentialGap, 2)],
  roots: ['Real roots', ({ roots }) => String(roots.length)],
} satisfies Record<string, Gauge<Iterate>>;

const OF_SCENE = {
  f1: ['True f₁', ({ truth }) => quantity(truth?.cameras[0].f, 'px')],
  matches: ['Matches', ({ matchCount }) => String(matchCount)],
  inliers: ['Inliers', ({ inlierCount }) => String(inlierCount)],
  worstMatch: [
    'Worst miss of a line',
    ({ F, shownMatches }) => quantity(F && Math.max(...shownMatches.map(({ error }) => error ?? 0)), 'px', 2),
  ],
  axisGap: ['Gap between the axes', ({ criticality }) => quantity(criticality?.axisGap, 'units')],
  planeAngle: ['Angle φ', ({ criticality }) => quantity(criticality?.planeAngle, '°')],
  axisAngle: ['Axis 1 to baseline', ({ criticality }) => quantity(criticality?.axisAngles[0], '°')],
  models: ['Models tried', ({ fundamental }) => quantity(fundamental?.models)],
  rejected: ['Rejected', ({ fundamental }) => quantity(fundamental?.rejectedModels)],
} satisfies Record<string, Gauge<Result>>;

const OF_JOINT = {
  f1: ['f₁ from 3 views', (focals) => quantity(focals?.cameras[0].f, 'px')],
  interval: ['Its 95% interval', (focals) => interval(focals ?? {}, 0)],
} satisfies Record<string, Gauge<JointFocals | null>>;

const OF_WORLD = {
  f1: ['Assumed f₁', ({ cameras }) => quantity(cameras[0].f, 'px')],
  f2: ['Its f₂', ({ cameras }) => quantity(cameras[1].f, 'px')],
  miss: ['The rays miss by', ({ miss }) => missText(miss)],
  corner: ['The square corner', ({ corner }) => quantity(corner, '°')],
} satisfies Record<string, Gauge<AssumedWorld>>;

export type Reading =
  | `world.${keyof typeof OF_WORLD}`
  | `${Method}.${keyof typeof OF_ESTIMATE}`
  | `iterate.${keyof typeof OF_ITERATE}`
  | `joint.${keyof typeof OF_JOINT}`
  | `scene.${keyof typeof OF_SCENE}`;

const GAUGES = new Map<string, Gauge<Moment>>();
for (const [name, [label, read]] of Object.entries(OF_SCENE)) {
  GAUGES.set(`scene.${name}`, [label, ({ analysis }) => read(analysis)]);
}
for (const [name, [label, read]] of Object.entries(OF_ITERATE)) {
  const ofCurrent = (moment: Moment): string => {
    const playback = playbackOf(moment);
    return playback ? read(playback.trace[playback.index]) : MISSING;
  };
  GAUGES.set(`iterate.${name}`, [label, ofCurrent]);
}
for (const [name, [label, read]] of Object.entries(OF_JOINT)) {
  GAUGES.set(`joint.${name}`, [label, ({ joint }) => read(jointFocalsOf(joint))]);
}
for (const [name, [label, read]] of Object.entries(OF_WORLD)) {
  const ofAssumed = ({ analysis, assume }: Moment): string => {
    const family = findFamily(analysis);
    return family ? read(assumeWorld(family, assume)) : MISSING;
  };
  GAUGES.set(`world.${name}`, [label, ofAssumed]);
}
for (const method of METHOD_NAMES) {
  for (const [name, [label, read]] of Object.entries(OF_ESTIMATE)) {
    const ofMethod = ({ analysis }: Moment): string => {
      const estimate = analysis.estimates.find((one) => one.method === method);
      return estimate ? read(estimate, analysis) : MISSING;
    };
    GAUGES.set(`${method}.${name}`, [`${METHODS[method].label} ${label}`, ofMethod]);
  }
}

export const labelOf = (reading: Reading): string => GAUGES.get(reading)![0];

export const valueOf = (reading: string, moment: Moment | null): string =>
  (moment && GAUGES.get(reading)?.[1](moment)) ?? MISSING;

/** The text with each `{reading}` replaced by its value. */
export const quote = (text: string, moment: Moment): string =>
  text.replace(/\{(.*?)\}/g, (_, reading: string) => valueOf(reading, moment));
