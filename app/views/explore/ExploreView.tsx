import { useDisplayOptions } from '../../state/display.ts';
import { useLab } from '../../state/lab.ts';
import { useLinkParams, usePage } from '../../state/page.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { FirstScreen } from './FirstScreen.tsx';

const FullLab = onDemand(() => import('./FullLab.tsx'));
const WhyScreen = onDemand(() => import('./WhyScreen.tsx'));
const OneFigure = onDemand(() => import('./OneFigure.tsx'));

export function ExploreView() {
  const full = usePage((page) => page.full);
  const { panels, controls, figure } = useLinkParams('show');
  const { presenting } = useDisplayOptions();
  const hasPhotos = useLab((lab) => lab.example !== null);
  const assumes = useLab((lab) => lab.assume !== null);
  if (figure !== undefined) return <OneFigure />;
  if (presenting && panels === undefined && (full || !assumes)) return <OneFigure />;
  // A link that names panels or controls names those of the full lab.
  if (full || (panels ?? controls) !== undefined) return <FullLab />;
  if (assumes) return <WhyScreen />;
  // Photos have no rig to drag.
  return hasPhotos ? <FullLab /> : <FirstScreen />;
}
