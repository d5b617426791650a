import { sessionToJson } from '../../src/project/session.ts';
import type { Session } from '../../src/project/types.ts';
import { CONTENTS_ID, type PageContents } from '../state/saved-page.ts';

async function wholeLab(): Promise<string> {
  const { focalLabSource } = window as { focalLabSource?: string };
  if (focalLabSource) return focalLabSource;
  const response = await fetch('focal-lab.html').catch(() => null);
  if (!response) throw new Error('It is fetched on first use, so go online.');
  const source = response.ok ? await response.text() : '';
  // Some hosts answer every address with their own front page.
  if (!source.includes('id="lab"')) throw new Error('This host lacks focal-lab.html beside the app.');
  return source;
}

/** The whole lab in one file, which opens on `link` and holds the session. */
export async function writeWebPage(link: string, session?: Session | null): Promise<string> {
  const id = Math.random().toString(36).slice(2);
  const contents: PageContents = { id, link, session: session ? sessionToJson(session) : undefined };
  // Without a literal <, no text of the user's can end the element.
  const json = JSON.stringify(contents).replaceAll('<', '\\u003c');
  const element = `<script id="${CONTENTS_ID}" type="application/json">${json}</script>`;
  return (await wholeLab())
    .replace(new RegExp(`<script id="${CONTENTS_ID}"[^<]*</script>`), '')
    .replace('<script id="lab"', (lab) => element + lab);
}
