import { METHODS, TRACED_METHODS } from '../../../src/calibration/methods.ts';
import { useLab, useLabStore } from '../../state/lab.ts';
import { seek, stepBy, togglePlaying, usePlayback } from '../../state/playback.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/Select.tsx';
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

  return (
    <div className="scrubber" role="group" aria-label="Playback" data-playback>
      <IconButton icon="first" label="Back to the prior" disabled={last === 0} onClick={() => seek(lab, 0)} />
      <IconButton
        icon="previous"
        label="Previous iteration"
        disabled={last === 0}
        onClick={() => stepBy(lab, -1)}
      />
      <IconButton
        icon={playing ? 'pause' : 'play'}
        label={playing ? 'Pause' : 'Play'}
        disabled={last === 0}
        onClick={() => togglePlaying(lab)}
      />
      <IconButton icon="next" label="Next iteration" disabled={last === 0} onClick={() => stepBy(lab, 1)} />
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
          options={traced.map((value) => ({ value, label: METHODS[value].label }))}
          onChange={(followed) => lab.setState({ followed })}
        />
      )}
    </div>
  );
}
