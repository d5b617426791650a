import { METHODS, TRACED_METHODS } from '../../../src/calibration/methods.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { seek, stepBy, togglePlaying, usePlayback } from '../../state/playback.ts';
import { IconButton } from '../../ui/Button.tsx';
import type { IconName } from '../../ui/Icon.tsx';
import { optionsOf, Select } from '../../ui/Select.tsx';
import './iterations.css';

export function Scrubber() {
  const lab = useLabStore();
  const playing = useLab((state) => state.playing);
  const estimates = useLab((state) => state.analysis?.estimates);
  const playback = usePlayback();
  const [index, last] = playback ? [playback.index, playback.trace.length - 1] : [0, 0];
  const traced = TRACED_METHODS.filter((name) =>
    estimates?.some(({ method, trace }) => method === name && trace),
  );

  const button = (icon: IconName, label: string, onClick: () => void) => (
    <IconButton {...{ icon, label, onClick }} disabled={last === 0} />
  );
  return (
    <div className="scrubber" role="group" aria-label="Playback" data-playback>
      {button('first', 'Back to the prior', () => seek(lab, 0))}
      {button('previous', 'Previous iteration', () => stepBy(lab, -1))}
      {button(playing ? 'pause' : 'play', playing ? 'Pause' : 'Play', () => togglePlaying(lab))}
      {button('next', 'Next iteration', () => stepBy(lab, 1))}
      <input
        type="range"
        aria-label="Iteration"
        min={0}
        max={last}
        value={index}
        disabled={last === 0}
        onChange={(event) => seek(lab, event.target.valueAsNumber)}
      />
      <span className="position">{playback ? `iteration ${index} of ${last}` : 'no iterations'}</span>
      {playback && (
        <Select
          label="Method to follow"
          hideLabel
          value={playback.method}
          options={optionsOf(METHODS, traced)}
          onChange={(followed) => lab.setState({ followed })}
        />
      )}
    </div>
  );
}
