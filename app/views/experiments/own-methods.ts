import { create } from 'zustand';
import { InputError, messageOf } from '../../../src/errors.ts';
import { sceneIds } from '../../../src/experiments/scenes.ts';
import { MAX_OWN_METHODS, type OwnMethod, type Sweep } from '../../../src/experiments/sweep.ts';
import { listed } from '../../../src/format-number.ts';
import { checkFileSize } from '../../../src/formats/bounds.ts';
import { linkParams } from '../../state/page.ts';
import { notify } from '../../ui/notices.ts';
import { readChoice } from './choice-link.ts';
import { experimentOf } from './choice.ts';

/** `arrival` tells two files of one method apart where plans are compared as JSON, in which a map is empty. */
type Arrived = OwnMethod & { arrival: number };

/** The readers' own methods by the scenes that they answer. They wait here while other scenes are on show. */
export const useAllOwnMethods = create<Record<string, Arrived[] | undefined>>(() => ({}));

type Plan = Sweep & { name: string };

const keyOf = (plan: Plan): string => sceneIds(plan.name, plan)(0, 0);

export const useOwnMethods = (plan: Plan): OwnMethod[] | undefined =>
  useAllOwnMethods((all) => all[keyOf(plan)]);

export function removeOwnMethod(plan: Plan, name: string): void {
  const [key, all] = [keyOf(plan), useAllOwnMethods.getState()];
  const rest = all[key]?.filter((method) => method.name !== name);
  useAllOwnMethods.setState({ [key]: rest?.length ? rest : undefined });
}

let arrivals = 0;

async function addFile(file: File): Promise<void> {
  const { choice } = readChoice(linkParams('exp'));
  if (choice.name === 'pairs')
    throw new InputError(file.name, 'first open the experiment whose scenes it answers');
  checkFileSize(file.name, file.size);
  const experiment = experimentOf(choice);
  const { readOwnResults } = await import('../../../src/experiments/own-results.ts');
  const added = readOwnResults(file.name, new Uint8Array(await file.arrayBuffer()), choice.name, experiment);
  const key = sceneIds(choice.name, experiment)(0, 0);
  const before = useAllOwnMethods.getState()[key] ?? [];
  // A method that comes again keeps its place, and so its colour.
  const byName = new Map(
    [...before, ...added.map((method) => ({ ...method, arrival: ++arrivals }))].map((method) => [
      method.name,
      method,
    ]),
  );
  if (byName.size > MAX_OWN_METHODS)
    throw new InputError(
      file.name,
      `at most ${MAX_OWN_METHODS} methods of your own fit in a plot; remove one first`,
    );
  useAllOwnMethods.setState({ [key]: [...byName.values()] });
  notify(`${listed(added.map(({ name }) => `“${name}”`))} from ${file.name} joined the experiment.`);
}

export async function addOwnResults(files: readonly File[]): Promise<void> {
  for (const file of files)
    await addFile(file).catch((error: unknown) =>
      notify(`The results were not added. ${messageOf(error)}.`, 'error'),
    );
}
