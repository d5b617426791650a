import { useCallback, useEffect, type ReactNode } from 'react';
import { CaptionContext } from '../charts/Figure.tsx';
import { ImagePair } from '../panels/images/ImagePair.tsx';
import { ScenePane } from '../panels/scene/ScenePane.tsx';
import { startComputing } from '../state/compute.ts';
import { describeSettings } from '../state/describe.ts';
import { useLab, useLabStore, type Result } from '../state/lab.ts';
import { useShow, type Panel } from '../state/show.ts';
import { ConvergencePlot } from '../panels/iterations/ConvergencePlot.tsx';
import { EstimatesTable } from '../panels/estimates/EstimatesTable.tsx';
import { Scrubber } from '../panels/iterations/Scrubber.tsx';
import { useLabShortcuts } from './shortcuts.ts';
import { SpreadPlot } from '../panels/estimates/SpreadPlot.tsx';
import { Tabs } from './Tabs.tsx';
import { VerdictPanel } from '../panels/estimates/VerdictPanel.tsx';

// Made once, so that React leaves the panels alone when only the frame around them changes.
const CONTENTS: Record<Panel, ReactNode> = {
  scene: <ScenePane />,
  images: <ImagePair />,
  scrubber: <Scrubber />,
  tabs: <Tabs />,
  verdict: <VerdictPanel />,
  table: <EstimatesTable />,
  convergence: <ConvergencePlot />,
  spread: <SpreadPlot />,
};

function captionOf(analysis: Result | null): string {
  if (!analysis) return '';
  const source = analysis.data ? `${analysis.data.label}. ` : '';
  return `${source}${describeSettings(analysis.settings, analysis.synthetic)}.`;
}

type Props = {
  sidebar: ReactNode;
  /** Room for prose in the sidebar. */
  wideSidebar?: boolean;
  /** In place of those that the link asks for. */
  panels?: readonly Panel[];
};

/** The whole of Explore, on the lab in context. Each panel reads the store itself. */
export function Workbench({ sidebar, wideSidebar = false, panels: only }: Props) {
  const lab = useLabStore();
  const enlarged = useLab((state) => state.enlarged);
  const busy = useLab((state) => state.pending);
  const show = useShow();
  const panels = only ?? show.panels;
  const tab = useLab((state) => state.tab);
  const caption = useCallback(() => captionOf(lab.getState().analysis), [lab]);
  useEffect(() => {
    const stop = startComputing(lab);
    return stop;
  }, [lab]);
  useLabShortcuts(lab);

  const panel = (name: Panel) => {
    const covered =
      enlarged &&
      panels.includes(enlarged) &&
      enlarged !== name &&
      ['scene', 'images', 'tabs'].includes(name);
    return panels.includes(name) && !covered && <div data-panel={name}>{CONTENTS[name]}</div>;
  };

  return (
    <CaptionContext value={caption}>
      <div className="workbench" data-tab={tab} data-pending={busy}>
        {sidebar && (
          <section className={wideSidebar ? 'sidebar wide' : 'sidebar'} aria-label="Controls">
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
      </div>
    </CaptionContext>
  );
}
