import { Button } from './Button.tsx';
import { save, type Savable } from './download.ts';

export function SaveButton({ label, file, write }: Savable) {
  return (
    <Button icon="download" title={file} disabled={!write} onClick={() => void save({ file, write })}>
      {label}
    </Button>
  );
}
