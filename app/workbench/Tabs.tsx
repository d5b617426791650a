import { useId, type ComponentType, type KeyboardEvent } from 'react';
import { useLab, useLabStore } from '../state/lab.ts';
import { TABS, type Tab } from '../state/setup.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { ARROW_KEYS } from '../ui/useDrag.ts';
import CostTab from '../panels/iterations/CostTab.tsx';
import { EnlargeButton } from '../controls/EnlargeButton.tsx';

const CONTENTS: Record<Tab, { label: string; Content: ComponentType }> = {
  cost: { label: 'Cost', Content: CostTab },
  map: { label: 'Map', Content: onDemand(() => import('../panels/map/MapTab.tsx')) },
  plane: { label: 'Focal plane', Content: onDemand(() => import('../panels/solver/PlaneTab.tsx')) },
  roots: { label: 'Roots', Content: onDemand(() => import('../panels/solver/RootsTab.tsx')) },
  bougnoux: { label: 'Bougnoux', Content: onDemand(() => import('../panels/solver/BougnouxTab.tsx')) },
  shape: { label: 'Shape', Content: onDemand(() => import('../panels/solver/ShapeTab.tsx')) },
  equations: { label: 'Equations', Content: onDemand(() => import('../panels/solver/EquationsTab.tsx')) },
};

export function Tabs() {
  const lab = useLabStore();
  const current = useLab((state) => state.tab);
  const id = useId();
  const { label, Content } = CONTENTS[current];

  function onKeyDown(event: KeyboardEvent) {
    const step = ARROW_KEYS[event.key]?.x;
    if (!step) return;
    event.preventDefault();
    const tab = TABS[(TABS.indexOf(current) + step + TABS.length) % TABS.length];
    lab.setState({ tab });
    document.getElementById(id + tab)?.focus();
  }

  return (
    <>
      <div className="tab-bar">
        <div role="tablist" aria-label="Details" onKeyDown={onKeyDown}>
          {TABS.map((tab) => (
            <button
              key={tab}
              id={id + tab}
              type="button"
              role="tab"
              aria-selected={tab === current}
              aria-controls={id}
              tabIndex={tab === current ? 0 : -1}
              onClick={() => lab.setState({ tab })}
            >
              {CONTENTS[tab].label}
            </button>
          ))}
        </div>
        <EnlargeButton pane="tabs" name="this tab" />
      </div>
      <div id={id} role="tabpanel" aria-labelledby={id + current} tabIndex={0}>
        <Boundary key={current} name={`The ${label} tab`}>
          <Content />
        </Boundary>
      </div>
    </>
  );
}
