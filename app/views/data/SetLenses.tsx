import { fixed } from '../../../src/format-number.ts';
import type { SetView, UserSet } from '../../../src/formats/stored/session.ts';
import { Fold } from '../../ui/Fold.tsx';
import { Select } from '../../ui/Select.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { CentreWidthField, FocalWidthField, PriorFields } from './PriorFields.tsx';
import { labelOf, nounOf } from './set-answer.ts';
import { reviseSet } from './store.ts';
import { haveOneSize, lensesOf, withLens, withOneLens, withPriorOf } from './user-set.ts';

const OWN_LENS = -1;

function LensOfView({ set, view, lenses }: { set: UserSet; view: number; lenses: number[][] }) {
  const { views } = set;
  const others = lenses.map((lens) => lens.filter((other) => other !== view));
  const options = others
    .filter((lens) => lens.length > 0 && haveOneSize(views[view], views[lens[0]]))
    .map((lens) => ({ value: lens[0], label: `That of ${labelOf(set, lens).toLowerCase()}` }));
  return (
    <Select
      label={`${view + 1}. ${views[view].name}`}
      options={[{ value: OWN_LENS, label: 'A lens of its own' }, ...options]}
      value={others[lenses.findIndex((lens) => lens.includes(view))].at(0) ?? OWN_LENS}
      onChange={(like) =>
        reviseSet({ ...set, views: withLens(views, view, like === OWN_LENS ? null : like) })
      }
    />
  );
}

function LensPrior({ set, lens }: { set: UserSet; lens: number[] }) {
  const first = set.views[lens[0]];
  function change(patch: Partial<SetView>): void {
    const views = set.views.map((view, index) =>
      lens.includes(index) ? withPriorOf(view, { ...first, ...patch }) : view,
    );
    reviseSet({ ...set, views });
  }
  return (
    <Fold summary={`${labelOf(set, lens)}: prior f = ${fixed(first.prior.f, 0)} px`}>
      <p className="hint">{first.prior.f === first.imported.f ? first.imported.reason : 'Set by you.'}</p>
      <PriorFields image={first} prior={first.prior} onChange={(prior) => change({ prior })} />
      <FocalWidthField value={first.logFocalSigma} onChange={(logFocalSigma) => change({ logFocalSigma })} />
      <CentreWidthField
        value={set.principalPointSigma}
        onChange={(sigma) => reviseSet({ ...set, principalPointSigma: sigma || undefined })}
      />
    </Fold>
  );
}

/** Offered only if the views are of one size. */
export function OneLensSwitch({ set }: { set: UserSet }) {
  const { views } = set;
  return (
    views.every((view) => haveOneSize(view, views[0])) && (
      <Switch
        label={`Same camera and zoom for all ${views.length} ${nounOf(set)}s`}
        checked={lensesOf(views).length === 1}
        onChange={(shared) => reviseSet({ ...set, views: withOneLens(views, shared) })}
      />
    )
  );
}

/** Which views share a lens, and what is known of each lens beforehand. */
export function SetLenses({ set }: { set: UserSet }) {
  const lenses = lensesOf(set.views);
  return (
    <>
      <Fold summary="Regroup the lenses">
        {set.views.map((_, view) => (
          <LensOfView key={view} set={set} view={view} lenses={lenses} />
        ))}
      </Fold>
      {lenses.map((lens) => (
        <LensPrior key={lens[0]} set={set} lens={lens} />
      ))}
    </>
  );
}
