import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { Minus, Plus, SwatchBook } from 'lucide';
import { pixelFinder, pixelIndex, type ColorMode } from '../../src/document/color/indexed.js';
import { headOf, perform, runCommand } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { entryInHand, firstColor } from '../../src/editor/drawing/colors.js';
import { chooseSwatch, currentSwatch, placeSwatch } from '../../src/editor/edits/palette-actions.js';
import { markUsedSwatches, usedSwatches } from '../../src/editor/edits/used-swatches.js';
import { formatColor, type Color } from '../../src/pixels/color.js';
import { commandButton } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { commandsNamed, menuButton } from '../base/menus/menu-button.js';
import type { SidebarPanel } from '../base/panels/sidebar-panel.js';
import { sortableListStyles } from '../base/lists/sortable-list-styles.js';
import '../base/lists/sortable-list.js';
import type { ListModel, SortableList } from '../base/lists/sortable-list.js';
import { onItsSide, onPhone } from '../base/window-shape.js';
import { swatchStyles, tint } from './swatch.js';

const MENU = [
  ['add-swatch', 'edit-swatch', 'remove-swatch', 'add-ramp'],
  ['swatch-earlier', 'swatch-later', 'sort-palette-by-hue', 'sort-palette-by-lightness', 'reverse-palette'],
  ['built-in-palettes', 'palette-from-picture', 'open-palette', 'export-palette'],
  ['mark-used-swatches', 'select-color'],
  ['map-to-palette', 'swap-palette'],
];

/** What keys do while a swatch has the focus. */
const KEYS: Readonly<Record<string, string | undefined>> = { F2: 'edit-swatch', Delete: 'remove-swatch' };

/** Swatches come in rows of 8 or 16, as palettes are made. */
const perLineIn = (width: number): number => (width >= 16 * 25 && !onPhone.value ? 16 : 8);

/** What sets some swatches apart. */
interface Marks extends Pick<ColorMode, 'indexed'> {
  /** The entries of the first and second colours, or −1. */
  readonly current: number;
  readonly second: number;
  readonly used?: readonly boolean[];
}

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
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      jaggies-sortable-list {
        min-height: 0;
        margin: -1px;
        scrollbar-width: var(--list-scrollbar, thin);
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
      .used::before {
        content: '';
        position: absolute;
        top: 0;
        left: 0;
        width: 11px;
        height: 11px;
        border-top-left-radius: 4px;
        background: linear-gradient(135deg, #fff 36%, #000 36% 50%, transparent 50%);
      }
      button.swatch.transparent {
        background:
          linear-gradient(to top left, transparent 46%, #d22 46% 54%, transparent 54%),
          linear-gradient(to top left, var(--tint) 50%, transparent 50%), var(--checker);
      }
      p {
        margin: 0;
      }
      .mode {
        margin-top: 4px;
        font-size: 12px;
      }
    `,
  ];

  @state() private width = 0;
  private readonly resizes = new ResizeObserver(([{ contentRect }]) => (this.width = contentRect.width));

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private async onKey(event: KeyboardEvent, index: number): Promise<void> {
    const id = KEYS[event.key];
    if (!id) return;
    event.preventDefault();
    chooseSwatch(this.editor, index);
    await runCommand(this.editor, id);
    await this.renderRoot.querySelector<SortableList>('jaggies-sortable-list')?.focusCurrent();
  }

  private swatch(color: Color, index: number, { current, second, used, indexed }: Marks): TemplateResult {
    const { editor } = this;
    const transparent = index === indexed?.transparent;
    const facts = [
      formatColor(color),
      indexed && `entry ${index}`,
      transparent && 'transparent',
      used && (used[index] ? 'in use' : 'unused'),
    ];
    const name = facts.filter(Boolean).join(', ');
    const chooseSecond = (event: Event): void => {
      event.preventDefault();
      chooseSwatch(editor, index, true);
    };
    return html`<button
      class="swatch choice ${classMap({ second: index === second, used: used?.[index] === true, transparent })}"
      .style=${tint(color)}
      tabindex=${index === Math.max(0, current) ? 0 : -1}
      aria-label=${formatColor(color)}
      aria-description=${facts.slice(1).filter(Boolean).join(', ') || nothing}
      aria-current=${index === current || nothing}
      title="${name} · Right-click: second colour · Double-click: edit"
      @click=${() => chooseSwatch(editor, index)}
      @dblclick=${() => runCommand(editor, 'edit-swatch')}
      @contextmenu=${chooseSecond}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, index)}
    ></button>`;
  }

  /** Nothing for a picture in RGBA, unless its used colours are marked. */
  private summary({ current, used, indexed }: Marks): unknown {
    const { picture } = headOf(this.editor);
    const nearest = (): number =>
      pixelIndex(pixelFinder(picture)(firstColor(this.editor).value), indexed?.transparent ?? 0);
    const facts = [
      indexed &&
        (current >= 0 ? `Indexed · Entry ${current}` : `Indexed · Paints the nearest entry, ${nearest()}`),
      used && `${used.filter(Boolean).length} of ${picture.palette.length} in use`,
    ].filter(Boolean);
    return facts.length > 0 ? html`<p class="muted mode">${facts.join(' · ')}</p>` : nothing;
  }

  protected override render(): TemplateResult {
    const { editor } = this;
    const [{ palette, indexed }, current] = [headOf(editor).picture, currentSwatch(editor)];
    const used = markUsedSwatches(editor).value ? usedSwatches(editor) : undefined;
    const marks = { current, second: entryInHand(editor, true), used, indexed };
    if (palette.length === 0)
      return html`<p class="muted">No colours yet. Add the first colour, or choose a built-in palette.</p>`;
    const model: ListModel = {
      count: palette.length,
      current: Math.max(0, current),
      perLine: perLineIn(this.width),
      pitch: onItsSide.value ? 32 : onPhone.value ? 40 : 26,
      key: (index) => index,
      item: (index) => this.swatch(palette[index], index, marks),
      choose: async (index) => chooseSwatch(editor, index),
      move: (from, to) => perform(editor, () => placeSwatch(editor, from, to)),
    };
    return html`<jaggies-sortable-list label="Swatches" .model=${model}></jaggies-sortable-list
      >${this.summary(marks)}`;
  }
}

export const palettePanel: SidebarPanel = {
  heading: 'Palette',
  place: 'upper',
  scrolls: true,
  content: (editor) => html`<jaggies-palette-panel .editor=${editor}></jaggies-palette-panel>`,
  actions: paletteActions,
};
