import { useEffect, useState } from 'react';
import { LINK_VERSION, VIEWS, type Screen } from '../state/link.ts';
import { currentLink, markHistory, urlOf } from '../state/navigation.ts';
import { setLinkParams, showView, usePage } from '../state/page.ts';
import { useShownSlide } from '../state/scene-link.ts';
import { setPresenting, useDisplayOptions } from '../state/display.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { publicUrl } from '../ui/public-url.ts';
import { toggleTheme } from '../ui/theme.ts';
import { useShortcuts } from '../ui/useShortcuts.ts';
import { LessonOffer } from './LessonOffer.tsx';
import { PAGE_SHORTCUTS, type DialogName } from './shortcuts.ts';

export const VIEW_LABELS: Record<Screen, string> = {
  explore: 'Explore',
  weights: 'Weights',
  experiments: 'Experiments',
  data: 'Your data',
  lessons: 'Lessons',
  slides: 'Slides',
};

const DIALOGS = {
  slide: onDemand(() => import('./AddSlideDialog.tsx')),
  share: onDemand(() => import('./ShareDialog.tsx')),
  export: onDemand(() => import('./ExportDialog.tsx')),
  help: onDemand(() => import('./HelpDialog.tsx')),
};

function Brand() {
  return (
    <h1>
      <img src={publicUrl('icon.svg')} alt="" width={22} height={22} /> Focal Lab
    </h1>
  );
}

export function Header() {
  const current = usePage((page) => page.view);
  const { presenting } = useDisplayOptions();
  const [dialog, setDialog] = useState<DialogName | null>(null);
  const isPlaying = useShownSlide(({ slide }) => slide !== undefined);
  const canAdd = isPlaying || (current !== 'lessons' && current !== 'slides');
  const OpenDialog = dialog && DIALOGS[dialog];
  useShortcuts(PAGE_SHORTCUTS, setDialog);
  useEffect(() => {
    // The browser's own way out of full screen, Esc among them, never reaches the page as a key.
    const follow = () => presenting && !document.fullscreenElement && setPresenting(false);
    document.addEventListener('fullscreenchange', follow);
    return () => document.removeEventListener('fullscreenchange', follow);
  }, [presenting]);
  return (
    <header className="app-header">
      <Brand />
      <nav aria-label="Views">
        {VIEWS.map((view) => (
          <a
            key={view}
            href={`#v=${LINK_VERSION}&view=${view}`}
            aria-current={view === current ? 'page' : undefined}
            onClick={(event) => {
              if (event.ctrlKey || event.metaKey) return;
              event.preventDefault();
              // Slides opens on the person's own, and is the way back to them.
              if (view === 'slides' && current === 'slides') markHistory();
              if (view === 'slides') setLinkParams('slides', {});
              showView(view);
            }}
          >
            {VIEW_LABELS[view]}
          </a>
        ))}
      </nav>
      {!presenting && <LessonOffer />}
      <div className="header-tools">
        {canAdd && (
          <Button look="quiet" icon="plus" onClick={() => setDialog('slide')}>
            <span>Add to slides</span>
          </Button>
        )}
        <Button
          look="quiet"
          icon="present"
          className="present"
          aria-pressed={presenting}
          onClick={() => setPresenting(!presenting)}
        >
          <span>Present</span>
        </Button>
        <Button look="quiet" icon="link" onClick={() => setDialog('share')}>
          <span>Share</span>
        </Button>
        <Button look="quiet" icon="download" onClick={() => setDialog('export')}>
          <span>Export</span>
        </Button>
        <IconButton icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
        <IconButton icon="help" label="Shortcuts and about" onClick={() => setDialog('help')} />
      </div>
      {OpenDialog && (
        <div className="dialog-host">
          <Boundary name="The dialog">
            <OpenDialog onClose={() => setDialog(null)} />
          </Boundary>
        </div>
      )}
    </header>
  );
}

/** All that an embedded page keeps of the header: its name, and a way to the whole lab. */
export function EmbedBar() {
  const openWhole = () => {
    const link = currentLink();
    open(urlOf({ ...link, params: { ...link.params, show: {} } }), '_blank', 'noopener');
  };
  return (
    <header className="app-header embed-bar">
      <Brand />
      <Button look="quiet" icon="enlarge" onClick={openWhole}>
        Open the whole lab
      </Button>
    </header>
  );
}
