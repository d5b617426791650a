import { useEffect, type ComponentType } from 'react';
import { PRESENTATION_SCALE, TextScale } from '../charts/useTextScale.ts';
import { ExploreView } from '../views/explore/ExploreView.tsx';
import type { View } from '../state/link.ts';
import { usePage } from '../state/page.ts';
import { useDisplayOptions } from '../state/display.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { NoticeList } from '../ui/NoticeList.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { DropZone } from './DropZone.tsx';
import { EmbedBar, Header, VIEW_LABELS } from './Header.tsx';

const CONTENTS: Record<View, ComponentType> = {
  explore: ExploreView,
  experiments: onDemand(() => import('../views/experiments/ExperimentsView.tsx')),
  data: onDemand(() => import('../views/data/DataView.tsx')),
  lessons: onDemand(() => import('../views/lessons/LessonsView.tsx')),
};

export function App() {
  const view = usePage((page) => page.view);
  const { embedded, presenting } = useDisplayOptions();
  const Content = CONTENTS[view];
  // An embedded scene or lesson has no way back from the view that a drop would open.
  const takesDrops = !embedded || view === 'data' || view === 'experiments';
  useEffect(() => {
    document.title = view === 'explore' ? 'Focal Lab' : `${VIEW_LABELS[view]} · Focal Lab`;
    document.documentElement.classList.toggle('presenting', presenting);
  }, [view, presenting]);
  return (
    <TextScale value={presenting ? PRESENTATION_SCALE : 1}>
      <div className="app">
        {embedded ? <EmbedBar /> : <Header />}
        <main>
          <Boundary key={view} name={VIEW_LABELS[view]}>
            <Content />
          </Boundary>
        </main>
        {takesDrops && <DropZone />}
        <NoticeList />
      </div>
    </TextScale>
  );
}
