import { useState } from 'react';
import { messageOf } from '../../src/errors.ts';
import { counted } from '../../src/format-number.ts';
import { createComputation, useComputed } from '../state/computed.ts';
import { writeLink, type Link } from '../state/link.ts';
import { Alert } from '../ui/Alert.tsx';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';

const stored = createComputation(async () => (await import('../views/data/storage.ts')).storedSession(), {
  keep: 0,
});

type Props = { link: Link; withProject: boolean; primary: boolean };

/** The lab as one file that opens on `link`. With `withProject`, the user's own data goes into it too. */
export function SaveWebPage({ link, withProject, primary }: Props) {
  const { value: session, settled } = useComputed(stored, withProject || null);
  const [state, setState] = useState<{ busy?: boolean; fault?: string }>({});
  const photoCount = session?.project.views.filter(({ picture }) => picture).length ?? 0;
  async function save(): Promise<void> {
    setState({ busy: true });
    try {
      const { writeWebPage } = await import('./web-page.ts');
      download('focal-lab.html', await writeWebPage(writeLink(link), session));
      setState({});
    } catch (error) {
      setState({ fault: `The page could not be saved. ${messageOf(error)}` });
    }
  }
  return (
    <div className="save-web-page">
      <Button
        look={primary ? 'primary' : undefined}
        icon="download"
        disabled={state.busy || (withProject && !settled)}
        onClick={() => void save()}
      >
        Save as a web page
      </Button>
      <p role="status">
        {state.busy
          ? 'Putting the lab into one file…'
          : 'One file with the whole lab, which opens on this view with a double click and needs no network.'}{' '}
        {photoCount > 0 ? (
          <b>It includes your {counted(photoCount, 'photo')}.</b>
        ) : (
          session && 'It includes your data.'
        )}
      </p>
      <Alert>{state.fault}</Alert>
    </div>
  );
}
