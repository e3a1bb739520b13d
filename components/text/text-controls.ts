import { html, nothing } from 'lit';
import { FolderOpen, Trash2, type IconNode } from 'lucide';
import { perform } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { notify } from '../../src/editor/core/notices.js';
import { ownFontNames, removeFont } from '../../src/editor/drawing/fonts.js';
import { chooseFont, chooseFontFile, fontNameInUse } from '../../src/editor/drawing/text-draft.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { BUNDLED_FONTS } from '../../src/text/text-style.js';
import { textTool } from '../../src/tools/text-tool.js';
import type { BarControl } from '../base/bar-control.js';
import { icon } from '../base/icon.js';
import { optionField } from '../base/option-field.js';
import './text-box.js';

const shown = (editor: Editor): boolean => currentTool(editor) === textTool;

/** Not a command's button, since a command would finish the open text first. */
const button = (label: string, picture: IconNode, act: (event: Event) => unknown): unknown =>
  html`<button class="icon" aria-label=${label} title=${label} @click=${act}>${icon(picture)}</button>`;

function fontField(editor: Editor): unknown {
  const inUse = fontNameInUse(editor);
  const choices = [...new Set([...BUNDLED_FONTS, ...ownFontNames(editor).value, inUse])].map((value) => ({
    value,
    label: value,
  }));
  const load = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const [file] = input.files ?? [];
    input.value = '';
    if (file) void perform(editor, async () => notify(editor, await chooseFontFile(editor, file)));
  };
  const forget = async (): Promise<void> => {
    await removeFont(editor, inUse);
    await chooseFont(editor, BUNDLED_FONTS[0]);
  };
  return html`<div class="field">
    ${optionField({ id: 'font', label: 'Font', type: 'choice', initial: BUNDLED_FONTS[0], choices }, inUse, (name) => void perform(editor, () => chooseFont(editor, String(name))))}
    ${button('Load font', FolderOpen, ({ currentTarget }) => ((currentTarget as Element).nextElementSibling as HTMLElement).click())}
    <input type="file" hidden @change=${load} />
    ${ownFontNames(editor).value.includes(inUse) ? button('Forget this font', Trash2, () => perform(editor, forget)) : nothing}
  </div>`;
}

export const textControls: readonly BarControl[] = [
  { place: 'lead', shown, content: fontField },
  {
    place: 'actions',
    shown,
    content: (editor) => html`<jaggies-text-box .editor=${editor}></jaggies-text-box>`,
  },
];
