import { project } from '../src/geometry/camera.ts';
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
} = {}) {
  const random = createRandom(seed);
  const off = () => wobble * uniform(random, -1, 1);
  const truth = Array.from({ length: count }, (_, view) => {
    const angle = Math.min(0.3, 6 / count) * (view - (count - 1) / 2);
    const radius = 6 + off();
    const centre = [radius * Math.sin(angle), 1.5 * off(), -radius * Math.cos(angle)];
    const camera = {
      f: focals?.[view] ?? f,
      cx: 800 + shift * normal(random),
      cy: 600 + shift * normal(random),
    };
    return {
      centre,
      R: parallel ? lookingAt([0, 0, -6], [0, 0, 0]) : lookingAt(centre, [off(), off(), off()]),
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
      const isSeen = pixel[0] > 0 && pixel[0] < IMAGE.width && pixel[1] > 0 && pixel[1] < IMAGE.height;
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
