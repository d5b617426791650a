import { useEffect, useState } from 'react';
import { messageOf } from '../../src/errors.ts';
import { counted } from '../../src/format-number.ts';
import type { Session } from '../../src/project/types.ts';
import { writeLink, type Link } from '../state/link.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';

/** Undefined until it is known. */
function useSession(isWanted: boolean): Session | null | undefined {
  const [session, setSession] = useState<Session | null | undefined>(isWanted ? undefined : null);
  useEffect(() => {
    if (isWanted)
      void import('../views/data/storage.ts').then(async (storage) =>
        setSession(await storage.storedSession()),
      );
  }, [isWanted]);
  return session;
}

/** The lab as one file that opens on `link`. With `withProject`, the user's own data goes into it too. */
export function SaveWebPage({
  link,
  withProject,
  primary,
}: {
  link: Link;
  withProject: boolean;
  primary: boolean;
}) {
  const session = useSession(withProject);
  const [state, setState] = useState<{ busy?: boolean; fault?: string }>({});
  const photoCount = session?.project.views.filter(({ picture }) => picture).length ?? 0;
  async function save(): Promise<void> {
    setState({ busy: true });
    try {
      const { writeWebPage } = await import('./web-page.ts');
      download('focal-lab.html', await writeWebPage(writeLink(link), session), 'text/html');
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
        disabled={state.busy || session === undefined}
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
      {state.fault && (
        <p className="callout error" role="alert">
          {state.fault}
        </p>
      )}
    </div>
  );
}
