import { create } from 'zustand';

export type Notice = {
  text: string;
  /** A plain notice leaves by itself, unless it has an action; the others wait to be dismissed. */
  tone: 'plain' | 'warning' | 'error';
  action?: { label: string; run: () => void };
};

const PLAIN_NOTICE_MS = 4000;
const MAX_NOTICES = 3;

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function notify(text: string, tone: Notice['tone'] = 'plain', action?: Notice['action']): void {
  const notice = { text, tone, action };
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((other) => other.text !== text), notice].slice(-MAX_NOTICES),
  }));
  if (tone === 'plain' && !action) setTimeout(() => dismiss(notice), PLAIN_NOTICE_MS);
}
