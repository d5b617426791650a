import { useId, useState } from 'react';
import { Button } from '../ui/Button.tsx';
import { copyText } from '../ui/download.ts';

export function Copyable({ label, text }: { label: string; text: string }) {
  const id = useId();
  const [copied, setCopied] = useState('');
  return (
    <div className="copyable">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="text" readOnly value={text} onFocus={(event) => event.target.select()} />
      <Button
        aria-label={`Copy: ${label}`}
        icon={copied === text ? 'check' : undefined}
        onClick={() =>
          void copyText(text, `The ${label.toLowerCase()}`).then((done) => done && setCopied(text))
        }
      >
        Copy
      </Button>
    </div>
  );
}
