import { useId, type KeyboardEvent } from 'react';
import { useLab, useLabStore } from '../state/lab.ts';
import { TABS } from '../state/setup.ts';

import { ARROW_KEYS } from '../ui/useDrag.ts';

import { EnlargeButton } from '../controls/EnlargeButton.tsx';

import { FIGURE_TABLE, NamedFigure } from './figures.tsx';
import './tabs.css';

export function Tabs() {
  const lab = useLabStore();
  const current = useLab((state) => state.tab);
  const id = useId();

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
      <div className="tab-bar bar">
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
              {FIGURE_TABLE[tab].label}
            </button>
          ))}
        </div>
        {current !== 'shape' && <EnlargeButton pane="tabs" name="this tab" />}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={id + current} tabIndex={0}>
        <NamedFigure name={current} />
      </div>
    </>
  );
}
