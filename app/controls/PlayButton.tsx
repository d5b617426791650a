import type { ComponentProps } from 'react';
import { useLab, useLabStore } from '../state/lab.ts';
import { playbackOf, togglePlaying } from '../state/playback.ts';
import { Button } from '../ui/Button.tsx';

export function PlayButton(props: ComponentProps<typeof Button>) {
  const lab = useLabStore();
  const playing = useLab((state) => state.playing);
  const disabled = useLab((state) => (playbackOf(state)?.trace.length ?? 0) < 2);
  const [icon, label] = playing ? (['pause', 'Pause'] as const) : (['play', 'Play'] as const);
  return (
    <Button {...{ icon, disabled }} data-playback onClick={() => togglePlaying(lab)} {...props}>
      {label}
    </Button>
  );
}
