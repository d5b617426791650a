export type Preferences = { theme: 'system' | 'light' | 'dark'; lessonOffered: boolean };

const PREFERENCES_KEY = 'focal-lab:preferences';
const VERSION = 1;

export function parsePreferences(text: string | null): Preferences {
  let stored: Partial<Record<keyof Preferences, unknown>> | null = null;
  try {
    stored = JSON.parse(text ?? 'null');
  } catch {
    // Damaged preferences are as good as none.
  }
  return {
    theme: stored?.theme === 'light' || stored?.theme === 'dark' ? stored.theme : 'system',
    lessonOffered: stored?.lessonOffered === true,
  };
}

// An embedded or private page may have no storage; its preferences then last as long as the page.
export function loadPreferences(): Preferences {
  try {
    return parsePreferences(localStorage.getItem(PREFERENCES_KEY));
  } catch {
    return parsePreferences(null);
  }
}

export function savePreferences(change: Partial<Preferences>): void {
  try {
    localStorage.setItem(
      PREFERENCES_KEY,
      JSON.stringify({ version: VERSION, ...loadPreferences(), ...change }),
    );
  } catch {
    // See loadPreferences.
  }
}
