import { fixed, significant } from '../../../src/format-number.ts';
import { useDeferredResult } from '../../state/playback.ts';
import { useSize } from '../../ui/useSize.ts';
import { RigScene } from './RigScene.tsx';
import './scene.css';

/** The 3D scene of the lab in context. With `ghosts`, it also outlines each method's cameras. */
export function Scene({ ghosts = false }: { ghosts?: boolean }) {
  const { analysis, playback } = useDeferredResult();
  const [pane, size] = useSize<HTMLDivElement>();
  const geometry = analysis?.sceneGeometry;
  return (
    <div className="scene" ref={pane}>
      {geometry && size && <RigScene {...{ analysis, playback, geometry, size, ghosts }} />}
      {analysis && !geometry && (
        <p className="placeholder">A reconstruction needs matches that agree with an F.</p>
      )}
      {analysis?.synthetic && !analysis.settings.freeCameras && (
        <p className="rig-name" title="The paper’s name for these two cameras: C(tilt θ, height y)">
          C({significant(analysis.settings.theta)}°, {fixed(analysis.settings.y, 0)})
        </p>
      )}
    </div>
  );
}
