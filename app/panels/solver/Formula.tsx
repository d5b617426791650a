import katex from 'katex';
import katexStyles from 'katex/dist/katex.min.css?raw';
import { useLayoutEffect, useRef } from 'react';
import './formula.css';

// Imported as a style sheet, KaTeX's would bring sixty font files into the build. formula.css names those in use.
const sheet = new CSSStyleSheet();
sheet.replaceSync(katexStyles.replace(/@font-face\{[^}]*\}/g, ''));
document.adoptedStyleSheets.push(sheet);

/** Typeset, with MathML for screen readers. */
export function Formula({ tex }: { tex: string }) {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!element.current) return;
    katex.render(`\\displaystyle ${tex}`, element.current, {
      trust: ({ command }) => command === '\\htmlClass',
      strict: false,
    });
  }, [tex]);
  return <div className="formula" ref={element} />;
}

/** A person's own TeX, which may link to nothing and grow only so large. What is not TeX shows as it was typed. */
export function TypedFormula({ tex, isDisplayed }: { tex: string; isDisplayed: boolean }) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!element.current) return;
    try {
      katex.render(tex, element.current, {
        displayMode: isDisplayed,
        strict: false,
        maxSize: 10,
        maxExpand: 100,
      });
    } catch {
      element.current.textContent = tex;
    }
  }, [tex, isDisplayed]);
  return <span ref={element} />;
}
