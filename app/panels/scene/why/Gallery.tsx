import type { Lenses } from '../../../../src/inspect/worlds.ts';
import { useLab, useLabStore } from '../../../state/lab.ts';
import { Button } from '../../../ui/Button.tsx';
import { findCell, LENSES, MOTIONS, motionSettings, type Motion } from './motions.ts';
import { withWorld, type WorldProps } from './with-world.tsx';
import { WorldScene } from './WorldFigure.tsx';
import { WorldPhotos } from './WorldPhotos.tsx';
import './gallery.css';

const COLUMNS = Object.keys(LENSES) as Lenses[];

const Shown = withWorld((props: WorldProps) => (
  <>
    <WorldScene {...props} />
    <WorldPhotos {...props} />
  </>
));

/** Every critical motion against what is known of the lenses. Each cell opens its scene, a third too long in f₁. */
export default function Gallery() {
  const lab = useLabStore();
  const cell = findCell(useLab(({ settings }) => settings));

  function open(motion: Motion, lenses: Lenses, escaped = false): void {
    const settings = motionSettings(motion, lenses, escaped);
    lab.getState().load({ settings, example: null });
    if (motion !== cell?.motion)
      lab.setState({ assume: 5 * Math.round((4 * settings.f1) / 15), orbit: motion.orbit ?? null });
  }

  return (
    <div className="why-figure">
      <div className="gallery">
        <div className="gallery-scene">
          <Shown />
        </div>
        <table aria-label="Critical motions">
          <thead>
            <tr>
              <td />
              {COLUMNS.map((lenses) => (
                <th key={lenses} scope="col">
                  {LENSES[lenses]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {MOTIONS.map((motion) => (
              <tr key={motion.name} data-chosen={motion === cell?.motion}>
                <th scope="row">
                  <svg className="line-art" viewBox="0 0 48 28" aria-hidden>
                    <path d={motion.sketch[0]} />
                    <path d={motion.sketch[1]} />
                  </svg>
                  {motion.name}
                </th>
                {COLUMNS.map((lenses) => {
                  const verdict = motion.fatal.includes(lenses) ? 'fatal' : 'fine';
                  return (
                    <td key={lenses}>
                      <Button
                        className={verdict}
                        aria-label={`${motion.name}, ${LENSES[lenses].toLowerCase()}: ${verdict}`}
                        aria-pressed={motion === cell?.motion && lenses === cell.lenses}
                        onClick={() => open(motion, lenses)}
                      >
                        {verdict}
                      </Button>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
        <div className="gallery-note">
          <p>{cell ? cell.motion.why : 'This is your own rig. Choose a cell to see that motion’s worlds.'}</p>
          {cell && (
            <Button aria-pressed={cell.escaped} onClick={() => open(cell.motion, cell.lenses, !cell.escaped)}>
              Way out: {cell.motion.wayOut.label.toLowerCase()}
            </Button>
          )}
        </div>
      </div>
    </div>
  );
}
