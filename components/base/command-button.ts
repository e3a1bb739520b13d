import { html, nothing, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';
import { findCommand, isEnabled, runCommand } from '../../src/editor/core/actions.js';
import type { Command, Editor } from '../../src/editor/core/editor.js';
import { icon } from './icon.js';

export const isMac = /Mac|iPhone|iPad/.test(navigator.platform);

/** A chord as this keyboard labels it. */
export const chordText = (chord: string): string =>
  chord
    .replace('Mod', isMac ? 'Cmd' : 'Ctrl')
    .replace('Arrow', '')
    .replace('Escape', 'Esc');

export const plainLabel = ({ label }: Command): string => label.replace('…', '');

export const tooltipOf = (command: Command): string =>
  plainLabel(command) + (command.keys?.length ? ` (${chordText(command.keys[0])})` : '');

/** An icon button whose name, tooltip and state come from the command table. */
export function commandButton(editor: Editor, id: string, picture: IconNode): TemplateResult {
  const command = findCommand(editor, id);
  return html`<button
    class="icon"
    aria-label=${plainLabel(command)}
    title=${tooltipOf(command)}
    aria-pressed=${command.checked ? String(command.checked(editor)) : nothing}
    ?disabled=${!isEnabled(editor, command)}
    @click=${() => runCommand(editor, id)}
  >
    ${icon(picture)}
  </button>`;
}
