import { readLink } from '../state/link.ts';
import { currentLink, urlOf } from '../state/navigation.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Fold } from '../ui/Fold.tsx';
import { useAllOwnMethods } from '../views/experiments/own-methods.ts';
import { travellingLink } from '../views/slides/place.ts';
import { Copyable } from './Copyable.tsx';
import { EmbedOptions } from './EmbedOptions.tsx';
import { QrCode } from './QrCode.tsx';
import { reachOf } from './reach.ts';
import { SaveWebPage } from './SaveWebPage.tsx';

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const here = currentLink();
  const deck = here.view === 'slides' ? travellingLink() : null;
  const link = deck ? readLink(deck.fragment).link : here;
  const url = urlOf(link);
  const reach = reachOf(url);
  const hasPairs = link.view === 'experiments' && link.params.exp?.name === 'pairs';
  const hasOwnMethods = useAllOwnMethods((all) => Object.values(all).some(Boolean));
  const ownFiles = link.view === 'data' || hasPairs;
  const isEnough = reach !== 'machine' && !ownFiles;
  const page = !hasPairs && (
    <SaveWebPage link={link} withProject={deck?.showsData ?? link.view === 'data'} primary={!isEnough} />
  );
  return (
    <Dialog title="Share" wide onClose={onClose}>
      {ownFiles ? (
        <p className="callout warning">
          A link cannot carry your photos, matches or F: they stay in this browser, and this link opens the
          view without them. To pass them on, send{' '}
          {hasPairs ? 'the folder of pairs' : 'a web page or a session file'}.
        </p>
      ) : reach === 'machine' ? (
        <p className="callout warning">
          This link works only on this machine, since the lab runs from here. To send it to someone, save it
          as a web page.
        </p>
      ) : (
        <p>
          The link holds {deck ? 'every slide' : 'every setting and the seed'}, so it opens on the same
          numbers.
          {reach === 'network' && ' It works only inside this network, while this server runs.'}
        </p>
      )}
      {hasOwnMethods && !hasPairs && link.view === 'experiments' && (
        <p className="callout warning">
          Your own method’s results stay in this browser. Send their CSV along.
        </p>
      )}
      {isEnough ? <QrCode text={url} /> : page}
      <Copyable label="Link" text={url} />
      {isEnough && page}
      {!ownFiles && (
        <Fold summary="Embed in a course page">
          <EmbedOptions link={link} />
        </Fold>
      )}
    </Dialog>
  );
}
