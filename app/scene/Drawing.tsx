import { Line } from '@react-three/drei';
import { useMemo } from 'react';
import { DoubleSide } from 'three';
import { norm, subtract } from '../../src/algebra/matrix3.ts';
import { clamp } from '../../src/algebra/statistics.ts';
import type { ImageSize, Pair, Vector3 } from '../../src/types.ts';
import { seriesStyle } from '../charts/series.ts';
import type { Playback } from '../state/playback.ts';
import { resolveColour, useTheme } from '../ui/theme.ts';
import type { Rig, World } from '../worker/types.ts';
import { alongAxis, frustumEdges, imageCorners } from './shapes.ts';

/** The height of the ground grid, just below the box of points. */
export const FLOOR = -520;

const onFloor = ([x, , z]: Vector3): Vector3 => [x, FLOOR, z];

function edgesOf({ cameras, placements }: Rig, images: Pair<ImageSize>): Vector3[] {
  return placements.flatMap((placement, index) =>
    frustumEdges(placement.centre, imageCorners(cameras[index], placement, images[index])),
  );
}

function ImagePlanes({ rig, images, colour }: { rig: Rig; images: Pair<ImageSize>; colour: string }) {
  const triangles = rig.placements.flatMap((placement, index) => {
    const corners = imageCorners(rig.cameras[index], placement, images[index]);
    return [0, 1, 2, 0, 2, 3].flatMap((corner) => corners[corner]);
  });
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

type Props = { world: World; images: Pair<ImageSize>; playback: Playback | null };

export function Drawing({ world, images, playback }: Props) {
  useTheme();
  const [ink, muted, rule, gap] = ['ink', 'rule-strong', 'rule', 'bad'].map((name) =>
    resolveColour(`var(--${name})`),
  );
  const { placements, axisGap } = world;
  const centres = placements.map(({ centre }) => centre);
  const axes = placements.flatMap((placement, index) => {
    const toGap = axisGap ? norm(subtract(axisGap[index], placement.centre)) : 0;
    return [placement.centre, alongAxis(placement, clamp(toGap + 450, 1900, 3000))];
  });
  return (
    <>
      <gridHelper args={[3000, 12, rule, rule]} position={[350, FLOOR, 1000]} />
      <Points positions={world.points} colour={muted} />
      <Line
        segments
        points={[...centres, ...centres.flatMap((centre) => [centre, onFloor(centre)])]}
        color={muted}
        lineWidth={1}
        dashed
        dashSize={24}
        gapSize={20}
      />
      <Line segments points={axes} color={ink} lineWidth={1.2} />
      {axisGap && <Line segments points={axisGap} color={gap} lineWidth={5} />}
      <ImagePlanes rig={world} images={images} colour={ink} />
      <Line segments points={edgesOf(world, images)} color={ink} lineWidth={1.8} />
      {world.ghosts.map(({ method, answer, iterates }) => {
        const followed = method === playback?.method;
        const rig = followed ? iterates[playback.index] : answer;
        const colour = resolveColour(seriesStyle(method).colour);
        return (
          rig && (
            <Line
              key={method}
              segments
              points={edgesOf(rig, images)}
              color={colour}
              lineWidth={followed ? 2 : 1.2}
              transparent
              opacity={followed ? 1 : 0.7}
            />
          )
        );
      })}
    </>
  );
}
