import { useMemo } from 'react';
import { DoubleSide } from 'three';
import { norm, subtract } from '../../../src/math/matrix3.ts';
import { clamp } from '../../../src/math/statistics.ts';
import type { ImageSize, Pair, Vector3 } from '../../../src/types.ts';
import { seriesStyle } from '../../charts/series.ts';
import { resolveColour, useTheme } from '../../ui/theme.ts';
import type { Rig, SceneGeometry } from '../../../src/analysis/types.ts';
import type { Playback } from '../../../src/inspect/subject.ts';
import { Segments } from './Segments.tsx';
import { alongAxis, frustumEdges, imageCorners } from './shapes.ts';

/** The height of the ground grid, just below the box of points. */
const FLOOR = -520;

const onFloor = ([x, , z]: Vector3): Vector3 => [x, FLOOR, z];

function ImagePlanes({ corners, colour }: { corners: Vector3[][]; colour: string }) {
  const triangles = corners.flatMap((plane) => [0, 1, 2, 0, 2, 3].flatMap((corner) => plane[corner]));
  return (
    <mesh frustumCulled={false}>
      <bufferGeometry>
        <bufferAttribute attach="attributes-position" args={[Float32Array.from(triangles), 3]} />
      </bufferGeometry>
      <meshBasicMaterial color={colour} transparent opacity={0.1} side={DoubleSide} depthWrite={false} />
    </mesh>
  );
}

function Points({ positions, colour }: { positions: Float32Array; colour: string }) {
  const disc = useMemo(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
    const context = canvas.getContext('2d');
    if (context) context.fillStyle = '#fff';
    context?.fill(new Path2D('M1 16a15 15 0 1030 0 15 15 0 10-30 0'));
    return canvas;
  }, []);
  return (
    <points frustumCulled={false}>
      <bufferGeometry>
        <bufferAttribute attach="attributes-position" args={[positions, 3]} />
      </bufferGeometry>
      <pointsMaterial
        color={colour}
        size={positions.length > 3000 ? 2.5 : 5}
        sizeAttenuation={false}
        alphaTest={0.5}
      >
        <canvasTexture attach="map" args={[disc]} />
      </pointsMaterial>
    </points>
  );
}

type Props = { world: SceneGeometry; images: Pair<ImageSize>; playback: Playback | null };

export function Drawing({ world, images, playback }: Props) {
  useTheme();
  const [ink, muted, rule, gap] = ['ink', 'rule-strong', 'rule', 'bad'].map((name) =>
    resolveColour(`var(--${name})`),
  );
  const { placements, axisGap } = world;
  const centres = placements.map(({ centre }) => centre);
  // Cameras that stand close together are drawn smaller, so that they stay apart.
  const planeSize = clamp(0.6 * norm(subtract(centres[0], centres[1])), 110, 320);
  const cornersOf = (rig: Rig): Vector3[][] =>
    rig.placements.map((placement, index) =>
      imageCorners(rig.cameras[index], placement, images[index], planeSize),
    );
  const edgesOf = (rig: Rig): Vector3[] =>
    cornersOf(rig).flatMap((corners, index) => frustumEdges(rig.placements[index].centre, corners));
  const axes = placements.flatMap((placement, index) => {
    const toGap = axisGap ? norm(subtract(axisGap[index], placement.centre)) : 0;
    return [placement.centre, alongAxis(placement, clamp(toGap + 450, 1900, 3000))];
  });
  return (
    <>
      <gridHelper args={[2200, 8, rule, rule]} position={[300, FLOOR, 900]} />
      <Points positions={world.points} colour={muted} />
      <Segments
        ends={[...centres, ...centres.flatMap((centre) => [centre, onFloor(centre)])]}
        colour={muted}
        width={1}
        dashed
      />
      <Segments ends={axes} colour={ink} width={1.2} />
      {axisGap && <Segments ends={axisGap} colour={gap} width={5} />}
      <ImagePlanes corners={cornersOf(world)} colour={ink} />
      <Segments ends={edgesOf(world)} colour={ink} width={1.8} />
      {world.ghosts.map(({ method, answer, iterates }) => {
        const followed = method === playback?.method;
        const rig = followed ? iterates[playback.index] : answer;
        const colour = resolveColour(seriesStyle(method).colour);
        return rig && <Segments key={method} ends={edgesOf(rig)} colour={colour} width={followed ? 2 : 1} />;
      })}
    </>
  );
}
