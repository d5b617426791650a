import { useRef } from 'react';
import { Button } from './Button.tsx';
import { withPaths, type PathFile } from './chosen-files.ts';

type Props = {
  /** Without it, a folder is chosen. */
  accept?: string;
  multiple?: boolean;
  look?: 'primary';
  onChoose: (files: PathFile[]) => void;
  children: string;
};

export function FileButton({ accept, multiple, look, onChoose, children }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button look={look} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        {...(accept ? { accept } : { webkitdirectory: '' })}
        onChange={({ target }) => {
          if (target.files?.length) onChoose(withPaths(target.files));
          target.value = '';
        }}
      />
    </>
  );
}
