import {
  DEFAULT_SETTINGS,
  FREE_POSE_SETTINGS,
  NUMBER_SETTINGS,
  type NumberSetting,
  type NumberSpec,
} from '../../src/synthetic/settings.ts';
import { everyFrame, prefersReducedMotion } from '../ui/motion.ts';
import type { Lab } from './lab.ts';
import { RESTING, type Focus, type Orbit, type Setup } from './setup.ts';

export type Moment = Pick<Setup, 'settings'> & Pick<Focus, 'orbit' | 'assume' | 'along' | 'page'>;

export const GLIDE_MS = 1100;

const GLIDING = (Object.entries(NUMBER_SETTINGS) as [NumberSetting, NumberSpec][]).filter(
  ([, { integer }]) => !integer,
);
const ON_RIG = Object.fromEntries(FREE_POSE_SETTINGS.map((name) => [name, DEFAULT_SETTINGS[name]]));

/** The scene on its way from one slide to the next. What cannot glide, such as a switch or a seed, is already there. */
export function momentBetween(from: Moment, to: Moment, progress: number, home: Orbit): Moment {
  if (progress >= 1) return to;
  const share = (1 - Math.cos(Math.PI * progress)) / 2;
  const mix = (a: number, b: number): number => Number((a + share * (b - a)).toPrecision(6));
  const [start, end] = [from, to].map(({ settings }) => ({
    ...settings,
    ...(!settings.freeCameras && ON_RIG),
  }));
  const settings = { ...to.settings, freeCameras: start.freeCameras || end.freeCameras };
  for (const [name, { step }] of GLIDING)
    if (start[name] !== end[name] || name in ON_RIG)
      settings[name] =
        step === 'log' ? start[name] * (end[name] / start[name]) ** share : mix(start[name], end[name]);

  const [a, b] = [from.orbit ?? home, to.orbit ?? home];
  // The short way round.
  const azimuth = b.azimuth - 360 * Math.round((b.azimuth - a.azimuth) / 360);
  const orbit = {
    azimuth: mix(a.azimuth, azimuth),
    elevation: mix(a.elevation, b.elevation),
    zoom: mix(a.zoom, b.zoom),
  };
  const dial = (name: keyof typeof RESTING | 'assume', resting: (moment: Moment) => number) =>
    from[name] === to[name] ? to[name] : mix(from[name] ?? resting(from), to[name] ?? resting(to));
  return {
    settings,
    orbit: (from.orbit ?? to.orbit) && orbit,
    assume: dial('assume', (moment) => moment.settings.f1),
    along: dial('along', () => RESTING.along),
    page: dial('page', () => RESTING.page),
  };
}

export const momentOf = ({ settings, orbit, assume, along, page }: Moment): Moment => ({
  settings,
  orbit,
  assume,
  along,
  page,
});

/** The lab has just been set to a scene: this takes it there again, gently, from `from`. Returns a function that jumps to the end. */
export function glide(lab: Lab, from: Moment, home: Orbit): () => void {
  const to = momentOf(lab.getState());
  const isOtherWorld = (['width', 'height', 'house'] as const).some(
    (name) => from.settings[name] !== to.settings[name],
  );
  if (prefersReducedMotion() || isOtherWorld || JSON.stringify(from) === JSON.stringify(to)) return () => {};
  let [isMoving, shown] = [true, to];
  function advance(progress: number): boolean {
    const now = momentOf(lab.getState());
    // Whatever the person has taken hold of is theirs from then on, and the rest arrives at once.
    const theirs = (a: object, b: object) =>
      Object.fromEntries(Object.entries(a).filter(([key, value]) => value !== b[key as keyof typeof b]));
    const taken = theirs(now, shown);
    const isTaken = Object.keys(taken).length > 0;
    shown = isTaken
      ? { ...to, ...taken, settings: { ...to.settings, ...theirs(now.settings, shown.settings) } }
      : momentBetween(from, to, progress, home);
    lab.setState(shown);
    return (isMoving = !isTaken && progress < 1);
  }
  const stop = everyFrame((time) => advance(time / GLIDE_MS));
  return () => {
    stop();
    if (isMoving && lab.getState().settings === shown.settings) advance(1);
  };
}
