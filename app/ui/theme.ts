import { create } from 'zustand';
import { loadPreferences, savePreferences } from './preferences.ts';

type Theme = 'light' | 'dark';

/** The theme in force, for what CSS cannot colour: WebGL and rasters. */
export const useTheme = create<Theme>(() => 'light');

export function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function startTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = () => {
    const { theme } = loadPreferences();
    applyTheme(theme === 'system' ? (system.matches ? 'dark' : 'light') : theme);
  };
  system.addEventListener('change', follow);
  follow();
}

export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  savePreferences({ theme });
  applyTheme(theme);
}

const resolved = new Map<string, string>();

/** A CSS colour such as `var(--ink)`, as `rgb(…)` in the theme in force. */
export function resolveColour(colour: string): string {
  const key = `${useTheme.getState()} ${colour}`;
  let value = resolved.get(key);
  if (!value) {
    const probe = document.body.appendChild(document.createElement('span'));
    probe.style.color = colour;
    resolved.set(key, (value = getComputedStyle(probe).color));
    probe.remove();
  }
  return value;
}
