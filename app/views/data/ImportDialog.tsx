import { useState } from 'react';
import type { InputData } from '../../../src/formats/types.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Switch } from '../../ui/Switch.tsx';
import { Radios } from './Choice.tsx';
import { ConventionsForm } from './ConventionsForm.tsx';
import { FilePreview } from './FilePreview.tsx';
import { answer } from './importing.ts';
import { openData, reviseData, useData } from './store.ts';
import { cancelImport, useImport, type Draft } from './task.ts';
import { completes, withInput } from './user-data.ts';

function Confirmation({ draft, input }: { draft: Draft; input: InputData }) {
  const current = useData((state) => (draft.photos ? null : state.data));
  const [adding, setAdding] = useState(current !== null && !input.images && completes(current, input));
  const names = draft.files.map(({ name }) => name);
  return (
    <>
      {current && (
        <Switch
          label="Same two views as the data on show"
          hint={adding ? `Adds to ${current.names.join(', ')}.` : `Replaces ${current.names.join(', ')}.`}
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
          if (adding) reviseData(data);
          else openData(data, input.sharedCamera);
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
      {problem && (
        <p className="callout error" role="alert">
          {problem.message}
        </p>
      )}
      {reading?.status === 'read' && <Confirmation draft={draft} input={reading.data} />}
    </Dialog>
  );
}
