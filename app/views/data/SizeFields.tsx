import { useId } from 'react';
import { mapPair, type ImageSize, type Pair } from '../../../src/types.ts';
import { Switch } from '../../ui/Switch.tsx';

/** As typed. With `same`, the first stands for both. */
export type TypedSizes = { sizes: Pair<Record<keyof ImageSize, string>>; same: boolean };

const MAX_SIDE = 100_000;

const isSide = (text: string): boolean =>
  /^\s*\d+\s*$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_SIDE;

export function typedSizes(images: Pair<ImageSize>): TypedSizes {
  const sizes = mapPair(images, (size) => ({
    width: String(size.width || ''),
    height: String(size.height || ''),
  }));
  return { sizes, same: sizes[0].width === sizes[1].width && sizes[0].height === sizes[1].height };
}

export function parseSizes({ sizes, same }: TypedSizes): Pair<ImageSize> | null {
  const used: typeof sizes = [sizes[0], sizes[same ? 0 : 1]];
  if (!used.every(({ width, height }) => isSide(width) && isSide(height))) return null;
  return mapPair(used, ({ width, height }) => ({ width: Number(width), height: Number(height) }));
}

type Props = { value: TypedSizes; onChange: (value: TypedSizes) => void };

export function SizeFields({ value, onChange }: Props) {
  const hintId = useId();
  const { sizes, same } = value;
  const shown = same ? [sizes[0]] : sizes;
  const isWrong = (text: string) => text !== '' && !isSide(text);
  const wrong = shown.some(({ width, height }) => isWrong(width) || isWrong(height));

  const field = (index: number, side: keyof ImageSize) => (
    <input
      type="text"
      inputMode="numeric"
      autoComplete="off"
      placeholder={side}
      aria-label={same ? `Image ${side}` : `Image ${index + 1} ${side}`}
      aria-invalid={isWrong(sizes[index][side])}
      aria-describedby={hintId}
      value={sizes[index][side]}
      onChange={({ target }) =>
        onChange({
          same,
          sizes: mapPair(sizes, (size, at) => (at === index ? { ...size, [side]: target.value } : size)),
        })
      }
    />
  );

  return (
    <fieldset className="data-group stack">
      <legend>Image sizes</legend>
      {shown.map((_, index) => (
        <div key={index} className="row data-size">
          <span>{same ? 'Both images' : `Image ${index + 1}`}</span>
          {field(index, 'width')} × {field(index, 'height')} px
        </div>
      ))}
      <Switch
        label="Both are the same size"
        checked={same}
        onChange={(on) => onChange({ sizes, same: on })}
      />
      <p id={hintId} className={wrong ? 'hint fault' : 'hint'}>
        {wrong
          ? `A side is a whole number of pixels, from 1 to ${MAX_SIDE.toLocaleString('en')}.`
          : 'The centre is taken for the principal point. A wrong size is the commonest cause of nonsense.'}
      </p>
    </fieldset>
  );
}
