import { IconButton } from './Button.tsx';

type Props = { canUndo: boolean; canRedo: boolean; undo: () => void; redo: () => void };

export function UndoButtons({ canUndo, canRedo, undo, redo }: Props) {
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
    </>
  );
}
