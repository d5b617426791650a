import { messageOf } from '../../../src/errors.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { notify } from '../../ui/notices.ts';
import { SESSION_EXPORT, type Export } from './exports.ts';

async function save({ file, write }: Export): Promise<void> {
  try {
    if (write) download(file, await write(), 'application/octet-stream');
  } catch (error) {
    notify(`${file} could not be written. ${messageOf(error)}`, 'error');
  }
}

export function ExportButtons({ exports }: { exports: Export[] }) {
  return [...exports, SESSION_EXPORT].map((each) => (
    <Button
      key={each.file}
      title={`Saves ${each.file}`}
      disabled={!each.write}
      onClick={() => void save(each)}
    >
      {each.label}
    </Button>
  ));
}
