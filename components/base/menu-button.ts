import { html, type TemplateResult } from 'lit';
import { Ellipsis } from 'lucide';
import type { Command, Editor } from '../../src/editor/editor.js';
import { keepFocus, toggleMenu, type Menu } from './command-menu.js';
import { icon } from './icon.js';

/** A button that opens a menu of a panel's commands. */
export function menuButton(editor: Editor, label: string, groups: Menu['groups']): TemplateResult {
  const open = ({ currentTarget }: Event): void => {
    const anchor = currentTarget as HTMLElement;
    anchor.ariaExpanded = 'true';
    toggleMenu(editor, { label, groups, anchor, closed: () => (anchor.ariaExpanded = 'false') });
  };
  return html`<button
    class="icon"
    aria-label=${label}
    title=${label}
    aria-haspopup="menu"
    aria-expanded="false"
    @mousedown=${keepFocus}
    @click=${open}
  >
    ${icon(Ellipsis)}
  </button>`;
}

/** The commands with these ids, leaving out those that the table lacks. */
export const commandsNamed = (editor: Editor, ids: readonly string[]): Command[] =>
  ids.flatMap((id) => editor.commands.find((command) => command.id === id) ?? []);
