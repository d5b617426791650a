import { useState } from 'react';
import type { Guest } from '../state/display.ts';
import type { Link } from '../state/link.ts';
import { urlOf } from '../state/navigation.ts';
import { Button } from '../ui/Button.tsx';
import { useSize } from '../ui/useSize.ts';
import { Copyable } from './Copyable.tsx';

type Preset = { label: string; guest?: Guest; full?: boolean };

const PRESETS: Preset[] = [
  { label: 'Scene and result' },
  { label: 'Scene and valley', guest: 'plane' },
  { label: 'Scene and map', guest: 'map' },
  { label: 'Scene and spread', guest: 'spread' },
  { label: 'Full lab', full: true },
];

/** Pixels: the width of a course page's column, or of a whole page, and the height that goes with it. */
const [COMPACT, WIDE] = [
  { width: 800, height: 600 },
  { width: 1200, height: 720 },
];

/** A link and a snippet for a course page, with a live preview. */
export function EmbedOptions({ link }: { link: Link }) {
  const [preset, setPreset] = useState(PRESETS[link.full ? PRESETS.length - 1 : 0]);
  const [room, size] = useSize<HTMLDivElement>();
  const hasPresets = link.view === 'explore' && !link.setup.example;
  const { guest, full = false }: Omit<Preset, 'label'> = hasPresets ? preset : { full: link.full };
  const url = urlOf({ ...link, full, params: { ...link.params, show: { embed: '1', guest } } });
  const { width, height } = hasPresets && !full ? COMPACT : WIDE;
  const code = `<iframe src="${url.replaceAll('&', '&amp;')}" title="Focal Lab" width="100%" height="${height}" allow="fullscreen" style="border:0"></iframe>`;
  return (
    <>
      {hasPresets && (
        <div className="row" role="group" aria-label="What to show">
          {PRESETS.map((one) => (
            <Button key={one.label} aria-pressed={one === preset} onClick={() => setPreset(one)}>
              {one.label}
            </Button>
          ))}
        </div>
      )}
      <div className="embed-preview" ref={room} style={{ aspectRatio: width / height }}>
        {/* A frame whose address changed would add to the history, so each address has its own. */}
        {size && (
          <iframe
            key={url}
            src={url}
            title="Preview"
            inert
            {...{ width, height }}
            style={{ scale: size.width / width }}
          />
        )}
      </div>
      <Copyable label="Embed link" text={url} />
      <Copyable label="Embed code" text={code} />
    </>
  );
}
