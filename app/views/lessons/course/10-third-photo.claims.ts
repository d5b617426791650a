import { polygonContains } from 'd3-polygon';
import { expect } from 'vitest';
import { project } from '../../../../src/geometry/camera.ts';
import { criticality, NEARLY_CRITICAL } from '../../../../src/geometry/criticality.ts';
import { focalPlane, GAP_LEVELS, THIRD_GAP_LEVELS } from '../../../../src/inspect/focal-plane.ts';
import { inspectionInputOf } from '../../../../src/inspect/input.ts';
import { median } from '../../../../src/math/statistics.ts';
import { relativePose, toCameraFrame } from '../../../../src/synthetic/rig.ts';
import { createScene } from '../../../../src/synthetic/scene.ts';
import type { Vector3 } from '../../../../src/types.ts';
import { axisEnds } from '../../../panels/scene/rig-lines.ts';
import { playbackOf } from '../../../state/playback.ts';
import { ratioError, type Claims, type Probe } from '../probe.ts';

/** Few, since each is a bundle adjustment. The errors claimed are several times those seen. */
const DRAWS = 3;

const jointOf = (probe: Probe) => probe.moment.joint!;

function typicalJointError(probe: Probe): number {
  const { seed, f1, f2, f3 } = probe.settings;
  const errors = Array.from({ length: DRAWS }, (_, draw) =>
    jointOf(probe.with({ seed: seed + draw })).cameras!.map((camera, k) =>
      ratioError(camera!.f, [f1, f2, f3][k]),
    ),
  );
  return median(errors.map((ofDraw) => Math.max(...ofDraw)));
}

/** At each f₁, whether the valleys on show share some f₂. */
function valleysMeetAt({ analysis, staging }: Probe, focals: number[]): boolean[] {
  const input = inspectionInputOf(analysis, playbackOf({ ...staging, analysis }))!;
  const { regions, thirdRegions } = focalPlane(input, [
    [300, 900],
    [200, 600],
  ]);
  const valleys = [regions[GAP_LEVELS.indexOf(0.02)], thirdRegions![THIRD_GAP_LEVELS.indexOf(0.02)]];
  const column = Array.from({ length: 400 }, (_, step) => 200 + step);
  return focals.map((f1) =>
    column.some((f2) =>
      valleys.every((valley) => valley.some((polygon) => polygonContains(polygon, [f1, f2]))),
    ),
  );
}

/** How far axis 3 passes from the point where the other two meet. */
function missOfThirdAxis({ analysis }: Probe): number {
  const [x, y] = toCameraFrame(
    analysis.thirdView!.placement,
    axisEnds(analysis.sceneGeometry!, Infinity).ends[0],
  );
  return Math.hypot(x, y);
}

export default {
  'typically over 20% off': (now) => {
    expect(now.geometry.axisGap).toBeCloseTo(0);
    expect(ratioError(now.quartiles('iterative')[1], now.settings.priorF1)).toBeLessThan(0.1);
    expect(now.typicalError('iterative')).toBeGreaterThan(0.2);
  },
  'each pair alone is critical': (now) => {
    const { sceneGeometry, thirdView } = now.analysis;
    const withThird = sceneGeometry!.placements.map((other) =>
      criticality(relativePose([other, thirdView!.placement]), false),
    );
    for (const { planeAngle, measure } of [now.geometry, ...withThird]) {
      expect(planeAngle).toBeCloseTo(0);
      expect(measure).toBeLessThan(NEARLY_CRITICAL);
    }
  },
  'crosses the purple one at the truth': (now) =>
    expect(valleysMeetAt(now, [500, now.settings.f1, 700])).toEqual([false, true, false]),
  'A fit to all three photos': (now) => expect(typicalJointError(now)).toBeLessThan(0.03),
  'looks past the point': (now) => expect(missOfThirdAxis(now)).toBeGreaterThan(500),
  'lie along each other': (now) => {
    expect(missOfThirdAxis(now)).toBeLessThan(20);
    expect(valleysMeetAt(now, [450, 600, 800])).toEqual([true, true, true]);
  },
  'still can': (now) => expect(typicalJointError(now)).toBeLessThan(0.03),
  'that is enough': (now) => {
    expect(now.settings.pan3).toBe(25);
    expect(typicalJointError(now)).toBeLessThan(0.03);
  },
  'the fit is lost too': (now) => {
    const [low, high] = jointOf(now).intervals![0]!;
    expect(valleysMeetAt(now, [450, 600, 800])).toEqual([true, true, true]);
    expect(high / low).toBeGreaterThan(2);
    expect(jointOf(now).verdict.level).not.toBe('usable');
  },
  'the very same three photos': (now) => {
    const { analysis, settings } = now.with({ pan3: 0 });
    const { sceneGeometry, thirdView } = analysis;
    const cameras = [...sceneGeometry!.cameras, thirdView!.camera];
    const placements = [...sceneGeometry!.placements, thirdView!.placement];
    const photos = (factor: number): number[] => {
      const deeper = ([x, y, z]: Vector3): Vector3 => [x, y, factor * z];
      return placements.flatMap(({ centre, camFromWorld }, k) =>
        createScene(settings).points.flatMap((point) =>
          project(
            { ...cameras[k], f: factor * cameras[k].f },
            toCameraFrame({ centre: deeper(centre), camFromWorld }, deeper(point)),
          ),
        ),
      );
    };
    expect(photos(1.5)).toEqual(photos(1).map((coordinate) => expect.closeTo(coordinate, 6)));
  },
} satisfies Claims;
