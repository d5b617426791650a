import { onDemand } from '../../ui/on-demand.tsx';

const Typeset = onDemand(
  async () => ({ default: (await import('../../panels/solver/Formula.tsx')).TypedFormula }),
  null,
);

/** A price is no formula: a single dollar sign opens before no space, and closes after none and before no digit. */
const PARTS = /(\$\$[^$]+\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\d)|\*\*[^*]+\*\*)/;

/** No line is broken before a unit or at an equals sign. */
const unbroken = (text: string): string =>
  text.replace(/(\d) (px|units)/g, '$1\u00a0$2').replaceAll(' = ', '\u00a0=\u00a0');

function Part({ text }: { text: string }) {
  if (text.startsWith('**')) return <dfn>{unbroken(text.slice(2, -2))}</dfn>;
  return <Typeset tex={text.replaceAll('$', '')} isDisplayed={text.startsWith('$$')} />;
}

/** A paragraph of a slide, with each `**term**` set off and each `$formula$` typeset. All else is plain text. */
export function Prose({ text, lead }: { text: string; lead?: string }) {
  return (
    <p className="prose">
      {lead && <span className="eyebrow">{lead} </span>}
      {text
        .split(PARTS)
        .map((part, index) => (index % 2 === 1 ? <Part key={index} text={part} /> : unbroken(part)))}
    </p>
  );
}

export const Paragraphs = ({ text }: { text: string }) =>
  text.split(/\n\s*\n/).map((paragraph, index) => <Prose key={index} text={paragraph} />);
