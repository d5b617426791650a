import { useState } from 'react';
import type { InputData } from '../../../src/formats/types.ts';
import { completes, pairNames, projectOfPair, twoViewsOf, withInput } from '../../../src/project/pairs.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { Radios } from './Choice.tsx';
import { ConventionsForm } from './ConventionsForm.tsx';
import { FilePreview } from './FilePreview.tsx';
import { answer } from './importing.ts';
import { editPair, openProject, useProject } from './store.ts';
import { cancelImport, useImport, type Draft } from './task.ts';

function Confirmation({ draft, input }: { draft: Draft; input: InputData }) {
  const { session, shown } = useProject();
  const current = session && shown && !draft.photos ? twoViewsOf(session.project, shown.pair) : null;
  const [adding, setAdding] = useState(current !== null && !input.images && completes(current, input));
  const names = draft.files.map(({ name }) => name);
  return (
    <>
      {current && (
        <Switch
          label="Same two views as the data on show"
          hint={adding ? `Adds to ${pairNames(current).join(', ')}.` : 'Replaces all the data on show.'}
          checked={adding}
          onChange={setAdding}
        />
      )}
      <ConventionsForm
        key={String(adding)}
        initial={withInput(adding ? current : draft.photos, input, names)}
        action="Use this data"
        onCancel={() => cancelImport()}
        onSubmit={(data) => {
          if (adding) editPair(() => data);
          else openProject(projectOfPair(data));
          cancelImport();
        }}
      />
    </>
  );
}

/** Shows how the files were read, and asks for what they do not say. */
export function ImportDialog({ draft }: { draft: Draft }) {
  const problem = useImport((state) => state.problem);
  const { reading, questions, choices, files } = draft;
  return (
    <Dialog title="Check how it was read" wide onClose={() => cancelImport()}>
      {questions.map((question) => (
        <Radios
          key={question.id}
          label={files.length > 1 ? `${question.file}: ${question.text}` : question.text}
          options={question.options}
          value={choices[question.id]}
          onChange={(value) => answer(draft, question, value)}
        />
      ))}
      {reading?.previews.map((preview, index) => (
        <FilePreview key={index} preview={preview} />
      ))}
      <Alert>{problem?.message}</Alert>
      {reading?.status === 'read' && <Confirmation draft={draft} input={reading.data} />}
    </Dialog>
  );
}
