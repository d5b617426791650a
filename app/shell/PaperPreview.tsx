import { useEffect, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { usePaper } from '../ui/paper.ts';
import { applyTheme, useTheme } from '../ui/theme.ts';
import './paper.css';

const close = (): void => usePaper.setState(null, true);

export default function PaperPreview({ title, pages }: { title: string; pages: ReactNode }) {
  useEffect(() => {
    // Browsers name the PDF after it.
    const [before, theme] = [document.title, useTheme.getState()];
    document.title = title;
    applyTheme('light');
    scrollTo(0, 0);
    addEventListener('hashchange', close);
    return () => {
      document.title = before;
      applyTheme(theme);
      removeEventListener('hashchange', close);
    };
  }, [title]);
  return (
    <main className="paper-preview" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <div className="row">
        <Button icon="previous" onClick={close}>
          Back
        </Button>
        <Button look="primary" autoFocus onClick={() => print()}>
          Print, or save as PDF
        </Button>
      </div>
      <article className="paper" aria-label={title}>
        {pages}
      </article>
    </main>
  );
}
