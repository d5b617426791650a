import type { Dataset } from '../../src/types.ts';
import { publicUrl } from '../ui/public-url.ts';
import type { LabData } from './lab.ts';
import { PRESETS } from './presets.ts';
import type { Example } from './setup.ts';

const loaded = new Map<Example, LabData>();

export async function loadExample(example: Example): Promise<LabData> {
  const known = loaded.get(example);
  if (known) return known;
  const url = (file: string): string => publicUrl(`examples/${example}/${file}`);
  const response = await fetch(url('pair.json')).catch(() => null);
  if (!response?.ok) throw new Error('The example photos could not be loaded. Check the connection.');
  const { images, matches, truth, credit }: Dataset & { credit: string } = await response.json();
  const data: LabData = {
    dataset: { images, matches, truth },
    label: PRESETS[example].label,
    photos: [url('1.jpg'), url('2.jpg')],
    credit,
  };
  loaded.set(example, data);
  return data;
}
