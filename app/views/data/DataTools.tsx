import { useShallow } from 'zustand/shallow';
import { stepsOf, useLab } from '../../state/lab.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { UndoButtons } from '../../ui/UndoButtons.tsx';
import { BringButtons } from './BringButtons.tsx';
import { saveSession } from './exports.ts';
import { clearProject } from './store.ts';

export function DataTools() {
  const steps = useLab(useShallow(stepsOf));
  return (
    <div className="row data-tools">
      <BringButtons />
      <Button onClick={saveSession}>Save session</Button>
      <UndoButtons {...steps} />
      <IconButton icon="close" label="Clear the data" onClick={clearProject} />
    </div>
  );
}
