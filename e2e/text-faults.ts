/** Runs in the page: each piece of text that lies over another, or is cut off by anything that cannot be scrolled. */
export function findTextFaults(): string[] {
  /** Pixels that boxes may share, and the share of a line's height above and below its letters. */
  const [SLACK, LEADING] = [1.5, 0.22];
  const UNSEEN = '.visually-hidden, .katex, option, textarea, script, style, title, [inert]';
  const faults = new Set<string>();
  const styles = new Map();
  const styleOf = (element) =>
    styles.get(element) ?? styles.set(element, getComputedStyle(element)).get(element);
  const boxes = [];

  const walker = document.createTreeWalker(
    document.querySelector('dialog[open]') ?? document.body,
    NodeFilter.SHOW_TEXT,
  );
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const [text, parent] = [node.textContent.trim().slice(0, 30), node.parentElement];
    if (
      !text ||
      parent.closest(UNSEEN) ||
      !parent.checkVisibility({ visibilityProperty: true, opacityProperty: true })
    )
      continue;
    const range = new Range();
    range.selectNodeContents(node);
    const label = parent.closest('text');
    const { b: turn = 0 } = label?.getCTM() ?? {};
    for (const { left, right, top, bottom, width, height } of range.getClientRects()) {
      const [dx, dy] = Math.abs(turn) > 0.5 ? [LEADING * width, 0] : [0, LEADING * height];
      const box = {
        left: left + dx,
        right: right - dx,
        top: top + dy,
        bottom: bottom - dy,
        text,
        owner: label ?? node,
        layer: null,
      };
      for (let outer = parent; outer; outer = outer.parentElement) {
        const { overflowX, contain, position, textOverflow, clipPath } = styleOf(outer);
        // Hidden on purpose, and left for a screen reader.
        if (clipPath === 'inset(50%)') box.right = box.left;
        if (['sticky', 'fixed'].includes(position)) box.layer ??= outer;
        const isPage = outer === document.documentElement;
        if (overflowX === 'visible' && !/strict|paint/.test(contain) && !isPage) continue;
        const edge = isPage ? new DOMRect(0, -1e6, outer.clientWidth, 2e6) : outer.getBoundingClientRect();
        const excess = Math.max(
          edge.left - box.left,
          box.right - edge.right,
          edge.top - box.top,
          box.bottom - edge.bottom,
        );
        const isReachable = ['auto', 'scroll'].includes(overflowX) || textOverflow === 'ellipsis';
        if (excess > SLACK && !isReachable && box.right > box.left && box.bottom > box.top)
          faults.add(`“${text}” is cut off`);
        for (const side of ['left', 'top']) box[side] = Math.max(box[side], edge[side]);
        for (const side of ['right', 'bottom']) box[side] = Math.min(box[side], edge[side]);
      }
      boxes.push(box);
    }
  }

  boxes.forEach((a, index) => {
    for (const b of boxes.slice(0, index)) {
      const shared = Math.min(
        Math.min(a.right, b.right) - Math.max(a.left, b.left),
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
      );
      if (shared > SLACK && a.owner !== b.owner && a.layer === b.layer)
        faults.add(`“${a.text}” lies over “${b.text}”`);
    }
  });
  return [...faults];
}
