import type { ComponentType } from 'react';
import type { Tab } from '../state/setup.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';

export const TAB_LABELS: Record<Tab, string> = {
  cost: 'Cost',
  map: 'Map',
  plane: 'Focal plane',
  roots: 'Roots',
  bougnoux: 'Bougnoux',
  shape: 'Shape',
  equations: 'Equations',
};

const CONTENTS: Record<Tab, ComponentType> = {
  cost: onDemand(() => import('../panels/iterations/CostTab.tsx')),
  map: onDemand(() => import('../panels/map/MapTab.tsx')),
  plane: onDemand(() => import('../panels/solver/PlaneTab.tsx')),
  roots: onDemand(() => import('../panels/solver/RootsTab.tsx')),
  bougnoux: onDemand(() => import('../panels/solver/BougnouxTab.tsx')),
  shape: onDemand(() => import('../panels/solver/ShapeTab.tsx')),
  equations: onDemand(() => import('../panels/solver/EquationsTab.tsx')),
};

/** It lays itself out by the size of the nearest container named `tab`. */
export function TabContent({ tab }: { tab: Tab }) {
  const Content = CONTENTS[tab];
  return (
    <Boundary key={tab} name={`The ${TAB_LABELS[tab]} tab`}>
      <Content />
    </Boundary>
  );
}
