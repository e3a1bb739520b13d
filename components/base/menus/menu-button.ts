import { html, type TemplateResult } from 'lit';
import { Ellipsis } from 'lucide';
import type { Command, Editor } from '../../../src/editor/core/editor.js';
import { messageOf, notify } from '../../../src/editor/core/notices.js';
import type { Menu } from './command-menu.js';
import { icon } from '../icon.js';

let menus: typeof import('./command-menu.js') | undefined;

/** Opens a menu, or closes it if its button has it open. The menus' code loads on first use. */
export async function toggleMenu(editor: Editor, menu: Menu): Promise<void> {
  try {
    menus ??= await import('./command-menu.js');
    menus.toggleMenu(editor, menu);
  } catch (error) {
    menu.closed?.();
    notify(editor, messageOf(error), 'error');
  }
}

/** For `mousedown`: the press leaves the focus where it is. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}

/** A button that opens a menu of a panel's commands. */
export function menuButton(editor: Editor, label: string, groups: Menu['groups']): TemplateResult {
  const open = ({ currentTarget }: Event): void => {
    const opener = currentTarget as HTMLElement;
    opener.ariaExpanded = 'true';
    void toggleMenu(editor, { label, groups, opener, closed: () => (opener.ariaExpanded = 'false') });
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
