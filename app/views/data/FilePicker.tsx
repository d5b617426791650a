import { withPaths } from '../../ui/chosen-files.ts';
import { openFiles } from './importing.ts';

type Purpose = 'files' | 'folder' | 'more photos';

let picker: HTMLInputElement | null = null;
let purpose: Purpose = 'files';

function prepare(next: Purpose): void {
  purpose = next;
  if (picker) picker.webkitdirectory = next === 'folder';
}

export function choose(next: Purpose): void {
  prepare(next);
  picker?.click();
}

/** The view's one file input, which every button that brings files opens. */
export function FilePicker() {
  return (
    <input
      ref={(element) => {
        picker = element;
      }}
      type="file"
      multiple
      hidden
      onChange={({ target }) => {
        openFiles(withPaths(target.files ?? []), purpose === 'more photos');
        // Otherwise choosing the same file again would be no change.
        target.value = '';
        prepare('files');
      }}
    />
  );
}
