/** A paragraph of a lesson, with each `**term**` set off and each number kept on one line with its unit. */
export function Prose({ text }: { text: string }) {
  const parts = text.replace(/(\d) (px|units)/g, '$1\u00a0$2').split('**');
  return <p>{parts.map((part, index) => (index % 2 === 1 ? <dfn key={index}>{part}</dfn> : part))}</p>;
}
