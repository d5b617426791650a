import { useEffect, type ComponentType } from 'react';
import { TextScale } from '../charts/useTextScale.ts';
import { ExploreView } from '../views/explore/ExploreView.tsx';
import type { Screen } from '../state/link.ts';
import { usePage } from '../state/page.ts';
import { useDisplayOptions } from '../state/display.ts';
import { useStudioJob } from '../state/studio.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { NoticeList } from '../ui/NoticeList.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { usePaper } from '../ui/paper.ts';
import { useMediaQuery } from '../ui/useMediaQuery.ts';
import { pool } from '../workers/pool.ts';
import { Views } from '../workbench/player/Guest.tsx';
import { DropZone } from './DropZone.tsx';
import { EmbedBar, Header, VIEW_LABELS } from './Header.tsx';

const CONTENTS: Record<Screen, ComponentType> = {
  explore: ExploreView,
  weights: onDemand(() => {
    pool.warm();
    return import('../views/weights/WeightsView.tsx');
  }),
  experiments: onDemand(() => {
    pool.warm();
    return import('../views/experiments/ExperimentsView.tsx');
  }),
  data: onDemand(() => import('../views/data/DataView.tsx')),
  lessons: onDemand(() => import('../views/lessons/LessonsView.tsx')),
  slides: onDemand(() => import('../views/slides/SlidesView.tsx')),
};

const Studio = onDemand(() => import('../workbench/studio/Studio.tsx'));
const PaperPreview = onDemand(() => import('./PaperPreview.tsx'));

/** How much larger everything is drawn while presenting: as much as the screen has room for. */
function usePresentationScale(): number {
  const roomy = useMediaQuery('(width >= 62rem)');
  const large = useMediaQuery('(width >= 108rem) and (height >= 58rem)');
  return large ? 1.75 : roomy ? 1.3 : 1;
}

export function App() {
  const view = usePage((page) => page.view);
  const { embedded, presenting } = useDisplayOptions();
  const largest = usePresentationScale();
  const [job, paper] = [useStudioJob(), usePaper()];
  const scale = presenting && !job && !paper ? largest : 1;
  const Content = CONTENTS[view];
  // An embedded scene or lesson has no way back from the view that a drop would open.
  const takesDrops = !embedded || view === 'data' || view === 'experiments' || view === 'weights';
  useEffect(() => {
    document.title = view === 'explore' ? 'Focal Lab' : `${VIEW_LABELS[view]} · Focal Lab`;
    document.documentElement.classList.toggle('presenting', presenting);
    document.documentElement.style.fontSize = `${100 * scale}%`;
  }, [view, presenting, scale]);
  if (paper) return <PaperPreview {...paper} />;
  return (
    <TextScale value={scale}>
      <div className="app">
        {embedded ? <EmbedBar /> : <Header />}
        <main>
          <Boundary key={view} name={VIEW_LABELS[view]}>
            <Views value={CONTENTS}>{job ? <Studio job={job} /> : <Content />}</Views>
          </Boundary>
        </main>
        {takesDrops && <DropZone />}
        <NoticeList />
      </div>
    </TextScale>
  );
}
