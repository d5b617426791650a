import { subtract, unit } from '../../math/matrix3.ts';
import { uniform, type Random } from '../../math/random.ts';
import { degrees, radians } from '../../math/rotation.ts';
import { POINT_BOX } from '../../synthetic/scene.ts';
import { NUMBER_SETTINGS, type Settings } from '../../synthetic/settings.ts';
import type { ImageSize, Vector3 } from '../../types.ts';

/** A camera and the point that it aims at, from the middle of the points and in units of camera 1's distance. */
type Shot = { from: Vector3; to: Vector3; roll: number };

/** `depth` is that of the points, in the same units. */
type Shots = { first: Shot; second: Shot; depth: number };

/** Half the image's width and height, over f. */
type Reach = { x: number; y: number };

const within = (random: Random, limit: number): number => uniform(random, -limit, limit);
const eitherSide = (random: Random, least: number, most: number): number =>
  Math.sign(random() - 0.5) * uniform(random, least, most);

/** Degrees round the points and above them. */
function orbit(azimuth: number, elevation: number, distance: number): Vector3 {
  const [round, up] = [radians(azimuth), radians(elevation)];
  const level = distance * Math.cos(up);
  return [level * Math.sin(round), distance * Math.sin(up), -level * Math.cos(round)];
}

/** A camera that looks along z, but for so many degrees of pan, tilt and roll. */
function ahead(random: Random, from: Vector3, [pan, tilt, roll]: Vector3): Shot {
  const [x, y] = [pan, tilt].map((limit) => radians(within(random, limit)));
  return { from, to: [from[0] + x, from[1] + y, from[2] + 1], roll: within(random, roll) };
}

const FRONT: Vector3 = [0, 0, -1];

export const MOTIONS = {
  handheld: {
    label: 'Handheld',
    summary: 'A step of 10° to 35° round the subject, which is framed loosely.',
    draw(random, reach) {
      const loosely = (from: Vector3): Shot => ({
        from,
        to: [within(random, 0.4 * reach.x), within(random, 0.4 * reach.y), 0],
        roll: within(random, 5),
      });
      const second = orbit(eitherSide(random, 10, 35), within(random, 10), uniform(random, 0.8, 1.2));
      return { first: loosely(FRONT), second: loosely(second), depth: 0.6 };
    },
  },
  circling: {
    label: 'Circling',
    summary: 'A step of 15° to 40° round a subject that stays centred and equally far, as on a turntable.',
    draw(random, reach) {
      const centred = (from: Vector3): Shot => ({
        from,
        to: [within(random, 0.005 * reach.x), within(random, 0.005 * reach.y), 0],
        roll: within(random, 1),
      });
      const second = orbit(eitherSide(random, 15, 40), within(random, 1), uniform(random, 0.998, 1.002));
      return { first: centred(FRONT), second: centred(second), depth: 0.6 };
    },
  },
  driving: {
    label: 'Driving',
    summary: 'Forward by a tenth to a quarter of the way to the scene, turning by up to 2°.',
    draw(random) {
      const step = uniform(random, 0.1, 0.25);
      const second: Vector3 = [within(random, 0.05 * step), within(random, 0.01 * step), step - 1];
      return {
        first: ahead(random, FRONT, [0, 0, 0]),
        second: ahead(random, second, [2, 0.5, 0.5]),
        depth: 1,
      };
    },
  },
  down: {
    label: 'Looking down',
    summary: 'Level flight over uneven ground, with an overlap of 60% to 80%, and level to within 1°.',
    draw(random, reach) {
      const second: Vector3 = [0, 2 * reach.y * eitherSide(random, 0.2, 0.4), within(random, 0.01) - 1];
      return {
        first: ahead(random, FRONT, [1, 1, 2]),
        second: ahead(random, second, [1, 1, 2]),
        depth: 0.25,
      };
    },
  },
} satisfies Record<string, { label: string; summary: string; draw: (random: Random, reach: Reach) => Shots }>;

export type DrawnMotion = keyof typeof MOTIONS;

/** Units: from further away a camera would leave the range of the position settings. */
const MAX_DISTANCE = 4000;

/** Rounded, so that the controls and a link hold the rig exactly. */
const rounded = (value: number): number => Number(value.toFixed(2)) + 0;

/** One pair of poses of this motion, as settings. The cameras stand where the points fill their view. */
export function drawRig(motion: DrawnMotion, f: number, image: ImageSize, random: Random): Partial<Settings> {
  const reach = { x: image.width / 2 / f, y: image.height / 2 / f };
  const distance = Math.min(POINT_BOX.x / reach.x, POINT_BOX.y / reach.y, MAX_DISTANCE);
  const { first, second, depth } = MOTIONS[motion].draw(random, reach);
  const [[x1, y1, z1, pan1, tilt1, roll1], [x2, y, z2, pan2, theta, roll2]] = [first, second].map(
    ({ from, to, roll }) => {
      const axis = unit(subtract(to, from));
      const centre = [distance * from[0], distance * from[1], POINT_BOX.z + distance * from[2]];
      return [...centre, degrees(-Math.asin(axis[0])), degrees(Math.atan2(axis[1], axis[2])), roll].map(
        rounded,
      );
    },
  );
  const sceneDepth = Math.min(rounded(depth * distance), NUMBER_SETTINGS.sceneDepth.range[1]);
  return { freeCameras: true, x1, y1, z1, pan1, tilt1, roll1, x2, y, z2, pan2, theta, roll2, sceneDepth };
}
