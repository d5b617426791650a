import type { ReactNode } from 'react';

/** Nothing, while there is nothing to say. */
export function Alert({ tone = 'error', children }: { tone?: 'error' | 'warning'; children: ReactNode }) {
  return (
    children && (
      <p className={`callout ${tone}`} role="alert">
        {children}
      </p>
    )
  );
}

export const Hints = ({ lines }: { lines: readonly (string | false | undefined)[] }) =>
  lines.map(
    (line, index) =>
      line && (
        <p key={index} className="hint">
          {line}
        </p>
      ),
  );
