import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Minus, Plus, SwatchBook } from 'lucide';
import { perform, runCommand } from '../../src/editor/core/actions.js';
import { secondColor } from '../../src/editor/drawing/colors.js';
import type { Editor } from '../../src/editor/core/editor.js';
import {
  chooseSwatch,
  currentSwatch,
  paletteOf,
  placeSwatch,
} from '../../src/editor/edits/palette-actions.js';
import { formatColor, type Color } from '../../src/pixels/color.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { commandsNamed, menuButton } from '../base/menu-button.js';
import { atPhoneWidth } from '../base/phone-width.js';
import '../base/sortable-list.js';
import type { ListModel, SortableList } from '../base/sortable-list.js';
import { sortableListStyles } from '../base/sortable-list-styles.js';
import type { SidebarPanel } from '../base/sidebar-panel.js';
import { swatchStyles, tint } from './swatch.js';

const MENU = [
  ['add-swatch', 'edit-swatch', 'remove-swatch', 'add-ramp'],
  ['swatch-earlier', 'swatch-later', 'sort-palette-by-hue', 'sort-palette-by-lightness', 'reverse-palette'],
  ['built-in-palettes', 'palette-from-picture', 'open-palette', 'export-palette'],
  ['map-to-palette'],
];

/** What keys do while a swatch has the focus. */
const KEYS: Readonly<Record<string, string | undefined>> = { F2: 'edit-swatch', Delete: 'remove-swatch' };

/** The buttons beside the panel's heading. */
const paletteActions = (editor: Editor): TemplateResult =>
  html`${commandButton(editor, 'add-swatch', Plus)} ${commandButton(editor, 'remove-swatch', Minus)}
  ${commandButton(editor, 'built-in-palettes', SwatchBook)}
  ${menuButton(
    editor,
    'Palette commands',
    MENU.map((ids) => commandsNamed(editor, ids)),
  )}`;

@customElement('jaggies-palette-panel')
export class PalettePanel extends EditorElement {
  static override styles = [
    controls,
    sortableListStyles,
    swatchStyles,
    css`
      jaggies-sortable-list {
        max-height: 130px;
        margin: -1px;
      }
      button.swatch {
        position: relative;
        min-height: 0;
        margin: 1px;
        outline-offset: -2px;
      }
      button.swatch[aria-current] {
        box-shadow:
          inset 0 0 0 2px var(--text),
          inset 0 0 0 4px var(--surface);
      }
      .second::after {
        content: '';
        position: absolute;
        right: 3px;
        bottom: 3px;
        width: 7px;
        height: 7px;
        border-radius: 50%;
        background: #fff;
        box-shadow: inset 0 0 0 1.5px #000;
      }
      p {
        margin: 0;
      }
      @media (max-width: 720px) {
        jaggies-sortable-list {
          max-height: 200px;
        }
      }
    `,
  ];

  private async onKey(event: KeyboardEvent, index: number): Promise<void> {
    const id = KEYS[event.key];
    if (!id) return;
    event.preventDefault();
    chooseSwatch(this.editor, index);
    await runCommand(this.editor, id);
    await this.renderRoot.querySelector<SortableList>('jaggies-sortable-list')?.focusCurrent();
  }

  private swatch(color: Color, index: number, current: number, second: Color): TemplateResult {
    const { editor } = this;
    const chooseSecond = (event: Event): void => {
      event.preventDefault();
      secondColor(editor).value = color;
    };
    return html`<button
      class="swatch choice ${color === second ? 'second' : ''}"
      .style=${tint(color)}
      tabindex=${index === Math.max(0, current) ? 0 : -1}
      aria-label=${formatColor(color)}
      aria-current=${index === current || nothing}
      title="${formatColor(color)} · Right-click: second colour · Double-click: edit"
      @click=${() => chooseSwatch(editor, index)}
      @dblclick=${() => runCommand(editor, 'edit-swatch')}
      @contextmenu=${chooseSecond}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, index)}
    ></button>`;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const [palette, current, second] = [paletteOf(editor), currentSwatch(editor), secondColor(editor).value];
    if (palette.length === 0)
      return html`<p class="muted">No colours yet. Add the first colour, or choose a built-in palette.</p>`;
    const model: ListModel = {
      count: palette.length,
      current: Math.max(0, current),
      flow: 'down',
      perLine: 8,
      pitch: atPhoneWidth.value ? 40 : 26,
      key: (index) => index,
      item: (index) => this.swatch(palette[index], index, current, second),
      choose: async (index) => chooseSwatch(editor, index),
      move: (from, to) => perform(editor, () => placeSwatch(editor, from, to)),
    };
    return html`<jaggies-sortable-list label="Swatches" .model=${model}></jaggies-sortable-list>`;
  }
}

export const palettePanel: SidebarPanel = {
  heading: 'Palette',
  place: 'upper',
  content: (editor) => html`<jaggies-palette-panel .editor=${editor}></jaggies-palette-panel>`,
  actions: paletteActions,
};
