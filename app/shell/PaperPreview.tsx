import { useEffect, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { usePaper } from '../ui/paper.ts';
import './paper.css';

const close = (): void => usePaper.setState(null, true);

export default function PaperPreview({ title, pages }: { title: string; pages: ReactNode }) {
  useEffect(() => {
    // Browsers name the PDF after it.
    const before = document.title;
    document.title = title;
    scrollTo(0, 0);
    addEventListener('hashchange', close);
    return () => {
      document.title = before;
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
