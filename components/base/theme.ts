import { preference, type Command, type Editor } from '../../src/editor/core/editor.js';
import { mediaSignal } from './media-signal.js';

const THEMES = { light: 'Light theme', dark: 'Dark theme', system: 'System theme' };

const theme = preference('theme', 'system', (stored) => typeof stored === 'string' && stored in THEMES);

const systemIsDark = mediaSignal('(prefers-color-scheme: dark)');

export const isDark = (editor: Editor): boolean =>
  theme(editor).value === 'system' ? systemIsDark.value : theme(editor).value === 'dark';

/** Keeps the page in the chosen theme. */
export function followTheme(editor: Editor): void {
  theme(editor).subscribe((name) => (document.documentElement.dataset.theme = name));
}

export const themeCommands: readonly Command[] = Object.entries(THEMES).map(([name, label]) => ({
  id: `theme-${name}`,
  label,
  menu: ['View', 'theme'],
  checked: (editor) => theme(editor).value === name,
  run(editor) {
    theme(editor).value = name;
  },
}));
