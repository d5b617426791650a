import { fixed, SUBSCRIPTS } from '../../../src/format-number.ts';
import { guessedPrior } from '../../../src/formats/read/exif.ts';
import { DEFAULT_LOG_FOCAL_SIGMA } from '../../../src/model/lens-prior.ts';
import {
  bestKnown,
  hasImportedFocal,
  hasSetAside,
  haveOneSize,
  lensesOf,
  lensOf,
  withImportedPrior,
  withLens,
  withLensesOfOneSize,
  withOneLens,
  withPrior,
  type PriorChange,
} from '../../../src/project/lenses.ts';
import type { Project, ProjectView } from '../../../src/project/types.ts';
import { NUMBER_SETTINGS } from '../../../src/synthetic/settings.ts';
import type { Pair } from '../../../src/types.ts';
import { Group } from '../../controls/SettingsControls.tsx';
import { Hints } from '../../ui/Alert.tsx';
import { Button } from '../../ui/Button.tsx';
import { Fold } from '../../ui/Fold.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { Select } from '../../ui/Select.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { labelOf, nounOf } from './set-answer.ts';
import { editProject } from './store.ts';

/** With `pair`, only of those two views. */
type Props = { project: Project; pair?: Pair<number> };

const OWN_LENS = -1;

const editViews = (change: (views: ProjectView[]) => ProjectView[]): void =>
  editProject((project) => ({ ...project, views: change(project.views) }));

/** Gives two views, or else all, one lens or a lens each. */
export const shareLens = (shared: boolean, pair?: Pair<number>): void =>
  editViews((now) =>
    pair ? withLens(now, pair[1], shared ? pair[0] : null) : withLensesOfOneSize(withOneLens(now, shared)),
  );

/** Offered where the views can share a lens. */
export function SameCameraSwitch({ project, pair }: Props) {
  const { views } = project;
  const indices = pair ?? [...views.keys()];
  const [first, ...others] = indices.map((view) => views[view]);
  if (views.length > 2 && !others.every((view) => haveOneSize(view, first))) return null;
  const cameraName =
    others.every(({ exifCamera }) => exifCamera && exifCamera === first.exifCamera) && first.cameraName;
  return (
    <Switch
      label={
        <span>
          Same camera and zoom{!pair && ` for all ${views.length} ${nounOf(project)}s`}{' '}
          {cameraName && <span className="hint">EXIF shows one {cameraName}</span>}
        </span>
      }
      checked={indices.every((view) => lensOf(views, indices[0]).includes(view))}
      onChange={(shared) => shareLens(shared, pair)}
    />
  );
}

function LensOfView({ project, view }: { project: Project; view: number }) {
  const { views } = project;
  const others = (lens: number[]) => lens.filter((other) => other !== view);
  const options = lensesOf(views)
    .map(others)
    .filter((lens) => lens.length > 0 && haveOneSize(views[view], views[lens[0]]))
    .map((lens) => ({ value: lens[0], label: `That of ${labelOf(project, lens).toLowerCase()}` }));
  return (
    <Select
      label={`${view + 1}. ${views[view].name}`}
      options={[{ value: OWN_LENS, label: 'A lens of its own' }, ...options]}
      value={others(lensOf(views, view)).at(0) ?? OWN_LENS}
      onChange={(like) => editViews((now) => withLens(now, view, like === OWN_LENS ? null : like))}
    />
  );
}

type LensProps = { project: Project; view: number; subscript?: string };

/** Where the prior of a lens came from. */
function PriorNote({ project: { views }, view, subscript = '' }: LensProps) {
  const best = bestKnown(views, view);
  const reset = (now: ProjectView[]) =>
    now.map((each, index) =>
      lensOf(now, view).includes(index) ? withImportedPrior(each, each.imported) : each,
    );
  return (
    <p className="hint">
      <b>
        Prior f{subscript} = {fixed(best.prior.f, 0)} px.
      </b>{' '}
      {hasImportedFocal(best) ? (
        best.imported.reason
      ) : hasSetAside(best) ? (
        guessedPrior(best).reason
      ) : (
        <>
          Set by you.{' '}
          <Button onClick={() => editViews(reset)}>Reset the prior{subscript && ` f${subscript}`}</Button>
        </>
      )}
    </p>
  );
}

/** What is known of one lens beforehand. Only a fit to matches uses the width. */
function LensPrior({ project, view, subscript = '', hasMatches }: LensProps & { hasMatches: boolean }) {
  const { width, height, prior } = project.views[view];
  const best = bestKnown(project.views, view);
  const change = (next: PriorChange) => editViews((now) => withPrior(now, view, next));
  const field = (key: keyof PriorChange, label: string, value: number, range: readonly [number, number]) => (
    <NumberField
      spec={{ label: label + subscript, unit: 'px', range, hint: '' }}
      value={value}
      onChange={(next) => change({ [key]: next })}
    />
  );
  return (
    <>
      <div className="prior-fields">
        {field('f', 'Prior f', best.prior.f, NUMBER_SETTINGS.priorF1.range)}
        {field('cx', 'Principal point x', prior.cx, [0, width])}
        {field('cy', 'Principal point y', prior.cy, [0, height])}
      </div>
      {hasMatches && (
        <NumberField
          spec={{
            label: `The prior f${subscript} is good to about`,
            unit: '%',
            hint: 'One standard deviation: 10% for EXIF, 50% for a guess.',
            range: [0.01, 100 * NUMBER_SETTINGS.logFocalSigma.range[1]],
          }}
          value={100 * (best.logFocalSigma ?? DEFAULT_LOG_FOCAL_SIGMA)}
          onChange={(percent) => change({ logFocalSigma: percent / 100 })}
        />
      )}
    </>
  );
}

/** One entry for each lens of a pair. */
function pairLenses(project: Project, pair: Pair<number>): LensProps[] {
  if (lensOf(project.views, pair[0]).includes(pair[1])) return [{ project, view: pair[0] }];
  return pair.map((view, camera) => ({ project, view, subscript: SUBSCRIPTS[camera] }));
}

/** One note serves both lenses if it would say the same of each. */
export function PriorNotes({ project, pair }: Required<Props>) {
  const [first, second] = pair.map((view) => bestKnown(project.views, view));
  const isAlike =
    [first, second].every(hasImportedFocal) &&
    first.prior.f === second.prior.f &&
    first.imported.reason === second.imported.reason;
  const lenses = isAlike ? [{ project, view: pair[0] }] : pairLenses(project, pair);
  return lenses.map((lens) => <PriorNote key={lens.view} {...lens} />);
}

/** Which views share a lens, and what is known of each lens beforehand. */
export function Lenses({ project, pair, hasMatches = true }: Props & { hasMatches?: boolean }) {
  const { views, notes = [], credit } = project;
  return (
    <Group title="Known beforehand">
      {' '}
      {pair && <PriorNotes project={project} pair={pair} />}
      {pair ? (
        pairLenses(project, pair).map((lens) => (
          <LensPrior key={lens.view} {...lens} hasMatches={hasMatches} />
        ))
      ) : (
        <>
          <Fold summary="Regroup the lenses">
            {views.map((_, view) => (
              <LensOfView key={view} project={project} view={view} />
            ))}
          </Fold>
          {lensesOf(views).map((lens) => (
            <Fold
              key={lens[0]}
              summary={`${labelOf(project, lens)}: prior f = ${fixed(bestKnown(views, lens[0]).prior.f, 0)} px`}
            >
              <PriorNote project={project} view={lens[0]} />
              <LensPrior project={project} view={lens[0]} hasMatches />
            </Fold>
          ))}
        </>
      )}
      {hasMatches && (
        <NumberField
          spec={{
            label: 'The principal point is good to about',
            unit: 'px',
            hint: 'One standard deviation. Leave 0 if you do not know.',
            range: NUMBER_SETTINGS.principalPointSigma.range,
          }}
          value={project.principalPointSigma ?? 0}
          onChange={(sigma) => editProject((now) => ({ ...now, principalPointSigma: sigma || undefined }))}
        />
      )}
      <Hints lines={[...notes, credit]} />
    </Group>
  );
}
