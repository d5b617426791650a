import { defaultPrior, project } from '../src/geometry/camera.ts';
import { distortPoint } from '../src/geometry/distortion.ts';
import { apply, cross, subtract, unit } from '../src/math/matrix3.ts';
import { createRandom, normal, uniform } from '../src/math/random.ts';

const IMAGE = { width: 1600, height: 1200 };

function lookingAt(centre, target) {
  const axis = unit(subtract(target, centre));
  const right = unit(cross([0, 1, 0], axis));
  return [right, cross(axis, right), axis];
}

/**
 * Views on an arc around a cloud of points, with every pair up to `reach` views apart matched. `wobble` moves them
 * off the arc and their aim off its centre; at zero the set is a turntable. `focals` gives each view its own lens.
 * `level` keeps all the axes in one plane. `distance` suits a long lens, `step` is the angle between neighbours, and `offset` moves the principal point.
 */
export function syntheticSet({
  count = 3,
  seed = 1,
  f = 1300,
  focals = null,
  k = 0,
  noise = 0.5,
  points = 300,
  outlierShare = 0.15,
  wobble = 1,
  depth = 1,
  reach = Infinity,
  shift = 0,
  parallel = false,
  level = false,
  distance = 6,
  step = Math.min(0.3, 6 / count),
  offset = [0, 0],
} = {}) {
  const random = createRandom(seed);
  const off = () => wobble * uniform(random, -1, 1);
  const truth = Array.from({ length: count }, (_, view) => {
    const angle = step * (view - (count - 1) / 2);
    const radius = (distance / 6) * (6 + off());
    const centre = [radius * Math.sin(angle), (level ? 0 : distance / 4) * off(), -radius * Math.cos(angle)];
    const camera = {
      f: focals?.[view] ?? f,
      cx: 800 + offset[0] + shift * normal(random),
      cy: 600 + offset[1] + shift * normal(random),
    };
    return {
      centre,
      R: parallel ? lookingAt([0, 0, -6], [0, 0, 0]) : lookingAt(centre, [off(), level ? 0 : off(), off()]),
      camera,
    };
  });
  const cloud = Array.from({ length: points }, () =>
    [2.5, 2, 2 * depth].map((side) => uniform(random, -side, side)),
  );
  const pixels = truth.map(({ centre, R, camera }) =>
    cloud.map((point) => {
      const pixel = distortPoint(
        camera,
        { model: 'division', k },
        ...project(camera, apply(R, subtract(point, centre))),
      );
      const isSeen =
        pixel && pixel[0] > 0 && pixel[0] < IMAGE.width && pixel[1] > 0 && pixel[1] < IMAGE.height;
      return isSeen && random() < 0.8 ? pixel.map((value) => value + noise * normal(random)) : null;
    }),
  );
  const pairs = [];
  for (let a = 0; a < count; a++) {
    for (let b = a + 1; b < count && b - a <= reach; b++) {
      const partner = (point) => pixels[b][random() < outlierShare ? Math.floor(points * random()) : point];
      const matches = pixels[a]
        .map((pixel, point) => [pixel, partner(point)])
        .filter((ends) => ends.every(Boolean));
      pairs.push({ views: [a, b], matches: matches.map((ends) => ends.flat()) });
    }
  }
  return {
    views: truth.map(() => ({ ...IMAGE, ...(!focals && { camera: 'one' }) })),
    pairs,
    truth,
    errors: 'ideal',
  };
}

/** The set with every point of every match moved by `move(x, y, view)`, and each view changed by `resize`. */
export function mapPoints(set, move, resize = (view, _index) => view) {
  const pairs = set.pairs.map(({ views, matches }) => ({
    views,
    matches: matches.map((match) => views.flatMap((view, k) => move(match[2 * k], match[2 * k + 1], view))),
  }));
  return { ...set, views: set.views.map(resize), pairs };
}

/** As a matcher that refines each pair leaves it: a keypoint differs from pair to pair by about `pixels`. */
export function jittered(set, pixels, random = createRandom(7)) {
  return mapPoints(set, (x, y) => [x + pixels * normal(random), y + pixels * normal(random)]);
}

/** As a dense matcher leaves it: no point of the scene is in two pairs. */
export function withoutSharedPoints(options) {
  const set = syntheticSet(options);
  const taken = new Set();
  const pairs = set.pairs.map(({ views, matches }, index) => {
    const keysOf = (match) => [0, 2].map((at) => match.slice(at, at + 2).join());
    const free = matches.filter((match) => !keysOf(match).some((key) => taken.has(key)));
    const own = free.slice(0, Math.min(120, (free.length * 2) / (set.pairs.length - index + 1)));
    for (const key of own.flatMap(keysOf)) taken.add(key);
    return { views, matches: own };
  });
  return { ...set, pairs };
}

/** These views as portraits, with the camera turned a quarter turn one way or the other. */
export function withPortraits(set, turned) {
  const turn = (x, y, view) => (view % 2 ? [IMAGE.height - y, x] : [y, IMAGE.width - x]);
  return mapPoints(
    set,
    (x, y, view) => (turned.includes(view) ? turn(x, y, view) : [x, y]),
    (view, index) => (turned.includes(index) ? { ...view, width: view.height, height: view.width } : view),
  );
}

export const stretched = (set, factor) =>
  mapPoints(
    set,
    (x, y) => [factor * x, y],
    (view) => ({ ...view, width: factor * view.width }),
  );

export const withOneLens = (set) => ({
  ...set,
  views: set.views.map((view) => ({ ...view, camera: 'one' })),
});

/** The first pair of a set, for `calibrate`. */
export function pairProblem({ views, pairs }, sharedCamera = views[0].camera !== undefined) {
  return {
    method: 'refined',
    matches: pairs[0].matches,
    priors: views.slice(0, 2).map(defaultPrior),
    sharedCamera,
  };
}
