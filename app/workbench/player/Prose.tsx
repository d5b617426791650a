/** A paragraph of a slide, with each `**term**` set off and no line broken before a unit or at an equals sign. */
export function Prose({ text, lead }: { text: string; lead?: string }) {
  const parts = text
    .replace(/(\d) (px|units)/g, '$1\u00a0$2')
    .replaceAll(' = ', '\u00a0=\u00a0')
    .split('**');
  return (
    <p>
      {lead && <span className="eyebrow">{lead} </span>}
      {parts.map((part, index) => (index % 2 === 1 ? <dfn key={index}>{part}</dfn> : part))}
    </p>
  );
}
