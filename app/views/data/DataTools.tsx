import { useLab } from '../../state/lab.ts';
import { IconButton } from '../../ui/Button.tsx';
import { BringButtons } from './BringButtons.tsx';
import { clearData, undo, useData } from './store.ts';

export function DataTools() {
  const dataChanged = useData((state) => state.past.length > 0);
  const settingsChanged = useLab((lab) => lab.history.length > 0);
  return (
    <div className="row data-tools">
      <BringButtons />
      <IconButton icon="undo" label="Undo" disabled={!dataChanged && !settingsChanged} onClick={undo} />
      <IconButton icon="close" label="Clear the data" onClick={clearData} />
    </div>
  );
}
