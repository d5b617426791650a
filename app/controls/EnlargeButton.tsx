import { useLab, useLabStore, type Pane } from '../state/lab.ts';
import { IconButton } from '../ui/Button.tsx';

export function EnlargeButton({ pane, name }: { pane: Pane; name: string }) {
  const lab = useLabStore();
  const enlarged = useLab((state) => state.enlarged === pane);
  return (
    <span className="enlarge">
      <IconButton
        icon={enlarged ? 'shrink' : 'enlarge'}
        label={`${enlarged ? 'Shrink' : 'Enlarge'} ${name}`}
        onClick={() => lab.setState({ enlarged: enlarged ? null : pane })}
      />
    </span>
  );
}
