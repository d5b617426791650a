/** Filled with fractions first, so that the engine stores it, and every slice of it, as doubles. */
let template = Array.from({ length: 256 }, () => 0.5).fill(0);

export function zeros(count: number): number[] {
  while (template.length < count) template = template.concat(template);
  return template.slice(0, count);
}
