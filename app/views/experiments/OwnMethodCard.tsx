import { useState } from 'react';
import { messageOf } from '../../../src/errors.ts';
import { cellCount, contendersOf } from '../../../src/experiments/sweep.ts';
import { grouped, percent } from '../../../src/format-number.ts';
import { seriesStyle } from '../../charts/series.ts';
import { Swatch } from '../../charts/Swatch.tsx';
import { Button } from '../../ui/Button.tsx';
import { FileButton } from '../../ui/FileButton.tsx';
import { notify } from '../../ui/notices.ts';
import { addOwnResults, removeOwnMethod, useAllOwnMethods } from './own-methods.ts';
import type { Named } from './runners.ts';

type Plan = Named<'boxes' | 'convergence'>;

function SaveScenes({ plan }: { plan: Plan }) {
  const [saving, setSaving] = useState<{ share: number; controller: AbortController } | null>(null);
  async function save(): Promise<void> {
    const controller = new AbortController();
    setSaving({ share: 0, controller });
    try {
      const { saveScenes } = await import('./save-scenes.ts');
      await saveScenes(plan.name, plan, controller.signal, (share) => setSaving({ share, controller }));
    } catch (error) {
      notify(`The scenes were not saved. ${messageOf(error)}`, 'error');
    }
    setSaving(null);
  }
  return (
    <Button icon="download" onClick={() => (saving ? saving.controller.abort() : void save())}>
      {saving ? `Stop saving (${percent(saving.share)})` : 'Save the scenes'}
    </Button>
  );
}

export function OwnMethodCard({ plan }: { plan: Plan }) {
  const { own = [], methods, samples, name } = plan;
  const isWaiting = useAllOwnMethods((all) =>
    Object.keys(all).some((key) => all[key] && key.startsWith(`${name}-`)),
  );
  const [series, scenes] = [contendersOf(plan).slice(methods.length), cellCount(plan) * samples];
  return (
    <section className="card stack" aria-label="Your own method">
      <h3>Your own method</h3>
      <p>
        Save the {grouped(scenes)} scenes as pair files, run your method on them, and drop a CSV with the
        columns <code>id,method,f1,f2</code> on this page. A scene without a row counts as a failure.
      </p>
      <div className="row">
        <SaveScenes plan={plan} />
        <FileButton
          accept=".csv,.tsv,.txt"
          multiple
          onChoose={(files) => void addOwnResults(files.map(({ file }) => file))}
        >
          Add results…
        </FileButton>
      </div>
      {own.map(({ name: method, focals }, place) => (
        <p key={method} className="row">
          <Swatch series={series[place]} /> {seriesStyle(series[place]).label} has a row for{' '}
          {grouped([...focals.keys()].filter((scene) => scene < scenes).length)} of {grouped(scenes)} scenes.
          <Button look="quiet" aria-label={`Remove ${method}`} onClick={() => removeOwnMethod(plan, method)}>
            Remove
          </Button>
        </p>
      ))}
      {own.length === 0 && isWaiting && (
        <p className="callout">
          Your results are for other scenes, so they are left out until the settings are as they were.
        </p>
      )}
    </section>
  );
}
