import { currentLink, urlOf } from '../state/navigation.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Fold } from '../ui/Fold.tsx';
import { Copyable } from './Copyable.tsx';
import { EmbedOptions } from './EmbedOptions.tsx';

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const link = currentLink();
  const ownFiles = link.view === 'data' || (link.view === 'experiments' && link.params.exp?.name === 'pairs');
  return (
    <Dialog title="Share" wide onClose={onClose}>
      {ownFiles ? (
        <p className="callout warning">
          A link cannot carry your photos, matches or F: they stay in this browser, and this link opens the
          view without them. To pass them on,{' '}
          {link.view === 'data'
            ? 'save a session file in Your data and send that'
            : 'send the folder of pairs'}
          .
        </p>
      ) : (
        <p>The link holds every setting and the seed, so it opens on the same numbers.</p>
      )}
      <Copyable label="Link" text={urlOf(link)} />
      {!ownFiles && (
        <Fold summary="Embed in a course page">
          <EmbedOptions link={link} />
        </Fold>
      )}
    </Dialog>
  );
}
