import { useMemo } from 'react';
import type { Estimate } from '../../../src/analysis/trial.ts';
import { fixed } from '../../../src/format-number.ts';
import { undistortMatch } from '../../../src/geometry/distortion.ts';
import { triangulatePair } from '../../../src/geometry/pair-scene.ts';
import { lensesSought } from '../../../src/inspect/family.ts';
import { createWorlds } from '../../../src/inspect/worlds.ts';
import { evenSample } from '../../../src/math/statistics.ts';
import { pick } from '../../../src/types.ts';
import { ReconstructionScene } from '../../panels/scene/own/ReconstructionScene.tsx';
import AssumeSlider from '../../panels/scene/why/AssumeSlider.tsx';
import { useLab, useLabStore, type Result } from '../../state/lab.ts';
import { IconButton } from '../../ui/Button.tsx';

/** Triangulated on the page's own thread, and bent there as the slider moves. */
const MAX_SCENE_POINTS = 5000;

function reconstruct({ data, settings }: Result, { cameras, distortion, pose, inliers }: Estimate) {
  const { images, matches } = data?.dataset ?? {};
  if (!cameras || !pose || !inliers || !images || !matches) return null;
  const views = images.map((size, index) => ({ ...size, picture: data?.photos?.[index] }));
  const scene = {
    views,
    cameras,
    ...triangulatePair({ cameras, distortion, pose }, pick(matches, evenSample(inliers, MAX_SCENE_POINTS))),
  };
  if (scene.points.length === 0) return { scene };
  const straight = scene.points.map(({ observations: [[, x1, y1], [, x2, y2]] }) =>
    undistortMatch(cameras, distortion, [x1, y1, x2, y2])!,
  );
  const worlds = createWorlds({ matches: straight, cameras, pose, lenses: lensesSought(settings) });
  return { scene, worlds, ownMiss: worlds.at(cameras[0].f).miss };
}

/** The pair's own scene, which a wrong lens bends as it does the house in Why. */
export function PairScene({ result, answer }: { result: Result; answer: Estimate }) {
  const lab = useLabStore();
  const assumed = useLab((state) => state.assume);
  const built = useMemo(() => reconstruct(result, answer), [result, answer]);
  const world = useMemo(
    () => (assumed === null ? null : (built?.worlds?.at(assumed) ?? null)),
    [built, assumed],
  );
  if (!built) return <p className="placeholder">Without an answer there is no scene.</p>;
  return (
    <section className="pair-scene" aria-label="3D scene">
      <ReconstructionScene scene={built.scene} world={world} />
      {built.worlds && (
        <div className="pair-assume">
          <AssumeSlider />
          <p className="hint" role="status">
            {world ? (
              <>
                The matches then miss by <b>{fixed(world.miss, 2)} px</b>, against {fixed(built.ownMiss, 2)}{' '}
                px at the answer.
              </>
            ) : (
              `The matches miss by ${fixed(built.ownMiss, 2)} px. Assume another lens, and see the scene bend.`
            )}
          </p>
          <IconButton
            icon="reset"
            label="Back to the answer"
            disabled={!world}
            onClick={() => lab.setState({ assume: null })}
          />
        </div>
      )}
    </section>
  );
}
