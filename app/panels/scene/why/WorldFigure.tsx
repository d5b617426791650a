import { useMemo } from 'react';
import { describeWorld, judgeWorld } from '../../../../src/inspect/describe-world.ts';
import { usePointed } from '../../../state/pointing.ts';
import { ABOVE_RIG } from './drawing.ts';
import { Sketch } from './Sketch.tsx';
import { withWorld, type WorldProps } from './with-world.tsx';
import { drawWorld } from './world-drawing.ts';
import { WorldPhotos } from './WorldPhotos.tsx';
import { MissPlot, WorldValley } from './WorldPlots.tsx';

/** The world in 3D, and what the photos make of it. */
export function WorldScene({ setting, world }: WorldProps) {
  const { family } = setting;
  const pointed = usePointed();
  const drawing = useMemo(() => drawWorld(setting, world, pointed), [setting, world, pointed]);
  const [verdict, numbers] = describeWorld(family, world);
  return (
    <>
      <Sketch
        drawing={drawing}
        home={ABOVE_RIG}
        description="The scene and the cameras as they would be with the assumed focal length"
        setting={setting}
        placed={world.placed ?? family.truth}
      />
      <p className="why-finding" data-standing={judgeWorld(family, world)}>
        <strong>{verdict}</strong> {numbers.replaceAll(' = ', '\u00a0=\u00a0').replaceAll(' px', '\u00a0px')}
      </p>
    </>
  );
}

function WorldFigure({ setting, world, valley }: WorldProps & { valley?: boolean }) {
  return (
    <div className="why-figure plain-figures">
      <div className="world-figure">
        <WorldScene {...{ setting, world }} />
        <div className="world-side">
          <WorldPhotos {...{ setting, world }} />
          <div className="world-miss">
            <MissPlot {...{ setting, world }} />
          </div>
          {valley && (
            <div className="world-valley">
              <WorldValley {...{ setting, world }} />
            </div>
          )}
        </div>
      </div>
    </div>
  );
}

/** The same two photos from another world. */
export default withWorld<{ valley?: boolean }>(WorldFigure);
