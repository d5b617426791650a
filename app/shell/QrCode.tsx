import { useMemo, useState } from 'react';
import { encode } from 'uqr';

/** Past this, the modules are too fine for a phone at the back of a hall. */
const MAX_CHARACTERS = 1000;

/** Black on white in either theme, since not every reader takes the reverse. A click fills the screen with it. */
export function QrCode({ text }: { text: string }) {
  const [large, setLarge] = useState(false);
  const code = useMemo(() => (text.length <= MAX_CHARACTERS ? encode(text, { border: 4 }) : null), [text]);
  if (!code)
    return (
      <p className="hint">
        This link is too long for a QR code. Put the web page in a course’s folder instead.
      </p>
    );
  const modules = code.data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <button
      type="button"
      className="qr-code"
      aria-label="Fill the screen with the QR code"
      aria-pressed={large}
      onClick={() => setLarge(!large)}
    >
      <svg
        viewBox={`0 0 ${code.size} ${code.size}`}
        role="img"
        aria-label="QR code of the link"
        shapeRendering="crispEdges"
      >
        <rect width={code.size} height={code.size} fill="#fff" />
        <path d={modules.join('')} />
      </svg>
      <span className="hint">{large ? 'Click to go back' : 'Click to fill the screen'}</span>
    </button>
  );
}
