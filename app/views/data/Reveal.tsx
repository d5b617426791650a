import { fixed, percent } from '../../../src/format-number.ts';
import { hasSetAside, isBlind, isStated, withBlindPriors } from '../../../src/project/lenses.ts';
import type { Project } from '../../../src/project/types.ts';
import type { ShownLens } from '../../panels/answer/LensTable.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { editProject } from './store.ts';

/** Offered where EXIF or a file has stated a focal length, which is otherwise the prior. */
export function BlindSwitch({ project: { views, name } }: { project: Project }) {
  if (!views.some(isStated)) return null;
  const isOfFile = !views.some(({ imported }) => imported.reason.includes('From EXIF'));
  return (
    <Switch
      label={isOfFile || name !== undefined ? 'Without EXIF or the file’s prior' : 'Without EXIF'}
      checked={views.some(hasSetAside)}
      onChange={(blind) => editProject((now) => ({ ...now, views: withBlindPriors(now.views, blind) }))}
    />
  );
}

function comparison({ f, interval }: ShownLens, stated: number): string {
  const side = `The answer is ${percent(Math.abs(f / stated - 1), 1)} ${f > stated ? 'longer' : 'shorter'}`;
  if (!interval) return `${side}.`;
  return `${side}, and its interval ${stated >= interval[0] && stated <= interval[1] ? 'holds' : 'misses'} this.`;
}

/** What others say of each lens, beside an answer that came from the pictures alone. */
export function Reveal({ project: { views, name }, lenses }: { project: Project; lenses: ShownLens[] }) {
  const claims = lenses.flatMap((lens) => {
    const view = views[lens.view];
    const source = view.imported.reason.includes('From EXIF') ? 'EXIF' : 'The file';
    return [
      ...(isStated(view) ? [{ lens, source, f: view.imported.f }] : []),
      ...(view.truth
        ? [
            {
              lens,
              source: view.colmap && name ? 'The COLMAP model' : 'The reference',
              f: lens.reference ?? view.truth.f,
            },
          ]
        : []),
    ];
  });
  if (claims.length === 0 || !isBlind(views)) return null;
  return (
    <section className="reveal" aria-label="What others say" tabIndex={0}>
      {claims.map(({ lens, source, f }, index) => (
        <p key={index}>
          {lenses.length > 1 && `${lens.label}: `}
          {source} says <b>{fixed(f, 0)} px</b> <span className="hint">{comparison(lens, f)}</span>
        </p>
      ))}
    </section>
  );
}
