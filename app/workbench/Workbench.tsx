import type { ReactNode } from 'react';
import { ImagePair } from '../panels/images/ImagePair.tsx';
import { ScenePane } from '../panels/scene/ScenePane.tsx';
import { useLab } from '../state/lab.ts';
import { useDisplayOptions, type Panel } from '../state/display.ts';
import { ConvergencePlot } from '../panels/iterations/ConvergencePlot.tsx';
import { EstimatesPanel } from '../panels/estimates/EstimatesPanel.tsx';
import { Scrubber } from '../panels/iterations/Scrubber.tsx';
import { LabFrame } from './LabFrame.tsx';
import { SpreadPlot } from '../panels/estimates/SpreadPlot.tsx';
import { Tabs } from './Tabs.tsx';
import { VerdictPanel } from '../panels/estimates/VerdictPanel.tsx';
import './workbench.css';

// Made once, so that React leaves the panels alone when only the frame around them changes.
const CONTENTS: Record<Panel, ReactNode> = {
  scene: <ScenePane />,
  images: <ImagePair />,
  scrubber: <Scrubber />,
  tabs: <Tabs />,
  verdict: <VerdictPanel />,
  table: <EstimatesPanel />,
  convergence: <ConvergencePlot />,
  spread: <SpreadPlot />,
};

/** The full lab, on the lab in context. Each panel reads the store itself. */
export function Workbench({ sidebar }: { sidebar: ReactNode }) {
  // The worlds come with their own scene and photos.
  const enlarged = useLab((state) => (state.tab === 'shape' ? 'tabs' : state.enlarged));
  const { panels } = useDisplayOptions();
  const tab = useLab((state) => state.tab);

  const panel = (name: Panel) => {
    const covered =
      enlarged &&
      panels.includes(enlarged) &&
      enlarged !== name &&
      ['scene', 'images', 'tabs'].includes(name);
    return panels.includes(name) && !covered && <div data-panel={name}>{CONTENTS[name]}</div>;
  };

  return (
    <LabFrame className="workbench" data-tab={tab}>
      {sidebar && (
        <section className="sidebar stack" aria-label="Controls">
          {sidebar}
        </section>
      )}
      <div className="stage">
        <div className="views">
          {panel('scene')}
          {panel('images')}
        </div>
        {panel('scrubber')}
        {panel('tabs')}
      </div>
      <div className="results">
        {panel('verdict')}
        {panel('table')}
        {panel('convergence')}
        {panel('spread')}
      </div>
    </LabFrame>
  );
}
