import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/styles/tokens.css';
import './ui/styles/base.css';
import './ui/ui.css';
import './charts/charts.css';
import './shell/shell.css';
import { App } from './shell/App.tsx';
import { startOfflineSupport } from './shell/offline.ts';
import { startNavigation } from './state/navigation.ts';
import { savedPage } from './state/saved-page.ts';
import { startTheme } from './ui/theme.ts';

if (savedPage && !location.hash) history.replaceState(null, '', `#${savedPage.link}`);
startTheme();
startNavigation();
startOfflineSupport();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
