import { useDisplayOptions } from '../../state/display.ts';
import { useLab } from '../../state/lab.ts';
import { useLinkParams, usePage } from '../../state/page.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { FirstScreen } from './FirstScreen.tsx';

const FullLab = onDemand(() => import('./FullLab.tsx'));

export function ExploreView() {
  const full = usePage((page) => page.full);
  const { panels, controls } = useLinkParams('show');
  const { presenting } = useDisplayOptions();
  const hasPhotos = useLab((lab) => lab.example !== null);
  // Photos have no rig to drag, and a link that names panels or controls names those of the full lab.
  return full || hasPhotos || (panels ?? controls) !== undefined ? (
    <FullLab />
  ) : (
    <FirstScreen presenting={presenting} />
  );
}
