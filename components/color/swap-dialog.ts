import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { builtInPalettes } from '../../src/document/color/built-in-palettes.js';
import { swapping } from '../../src/document/color/recolor.js';
import { headOf } from '../../src/editor/core/actions.js';
import { messageOf } from '../../src/editor/core/notices.js';
import { currentSwatch, paletteOf } from '../../src/editor/edits/palette-actions.js';
import { recoloring } from '../../src/editor/edits/retouching.js';
import { usedSwatches } from '../../src/editor/edits/used-swatches.js';
import { readWithProgress } from '../../src/editor/files/read-with-progress.js';
import { alpha, formatColor, type Color } from '../../src/pixels/color.js';
import { browserHost } from '../files/browser-host.js';
import './color-editor.js';
import { paletteFollows } from './palette-follows.js';
import { RetouchDialog, type RetouchForm } from './retouch-dialog.js';
import { swatchStyles, tint } from './swatch.js';

/** A longer palette is offered only through the colour's editor. */
const MOST_OFFERED = 256;

/** Gives each entry in use another colour: by hand, or the one at its place in another palette. */
@customElement('jaggies-swap-dialog')
export default class SwapDialog extends RetouchDialog {
  static override styles = [
    RetouchDialog.styles,
    swatchStyles,
    css`
      .grid {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(var(--least, 24px), 1fr));
        gap: 2px;
      }
      .pairs {
        --least: 46px;
        gap: 4px;
      }
      .grid button {
        min-height: 24px;
        padding: 0;
      }
      .pairs button {
        gap: 1px;
        align-items: stretch;
        border: 0;
        background: none;
      }
      .pairs .swatch {
        flex: 1;
      }
      .pairs button[aria-pressed='true'] {
        box-shadow:
          0 0 0 1px var(--surface),
          0 0 0 3px var(--accent);
      }
    `,
  ];

  /** By entry. */
  @state() private swaps: readonly (Color | undefined)[] = [];
  @state() private entry: number | undefined;

  private swap(entry: number, color: Color | undefined): void {
    this.swaps = Object.assign([...this.swaps], { [entry]: color });
  }

  private async load({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const [file] = input.files ?? [];
    input.value = '';
    if (!file) return;
    try {
      this.swaps = (await readWithProgress(this.editor, browserHost, 'palette', file)).result;
      this.problem = '';
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  private sources(): TemplateResult {
    const take = ({ target }: Event): void => {
      const select = target as HTMLSelectElement;
      if (select.value === 'file') this.renderRoot.querySelector<HTMLInputElement>('[type=file]')?.click();
      else this.swaps = builtInPalettes.find(({ name }) => name === select.value)?.colors ?? [];
      select.value = '';
    };
    return html`<select aria-label="Take every entry from" @change=${take}>
        <option value="" hidden>Take every entry from…</option>
        <option value="own">This palette (no change)</option>
        <option value="file">A file…</option>
        ${builtInPalettes.map(({ name }) => html`<option>${name}</option>`)}
      </select>
      <input type="file" hidden @change=${this.load} />`;
  }

  private pair(entry: number, current: number): TemplateResult {
    const old = paletteOf(this.editor)[entry];
    const swapped = this.swaps[entry] ?? old;
    const name = `Entry ${entry}: ${formatColor(old)} becomes ${formatColor(swapped)}`;
    return html`<button
      type="button"
      aria-label=${name}
      title="${name} · Double-click: no change"
      aria-pressed=${entry === current}
      @click=${() => (this.entry = entry)}
      @dblclick=${() => this.swap(entry, undefined)}
    >
      ${[old, swapped].map((color) => html`<span class="swatch" .style=${tint(color)}></span>`)}
    </button>`;
  }

  private offers(entry: number): unknown {
    const colors = [...new Set(paletteOf(this.editor).filter(alpha))];
    if (colors.length > MOST_OFFERED) return nothing;
    const offer = (color: Color): TemplateResult =>
      html`<button
        type="button"
        class="swatch"
        .style=${tint(color)}
        aria-label=${formatColor(color)}
        title="Swap for ${formatColor(color)}"
        @click=${() => this.swap(entry, color)}
      ></button>`;
    return html`<div class="grid" role="group" aria-label="Colours to swap for">${colors.map(offer)}</div>`;
  }

  private controls(): TemplateResult {
    const { palette, indexed, layers } = headOf(this.editor).picture;
    const used = usedSwatches(this.editor);
    const shows = (entry: number): boolean =>
      alpha(palette[entry]) > 0 && (entry !== indexed?.transparent || layers[0].background === true);
    const entries = [...palette.keys()].filter((entry) => used?.[entry] && shows(entry));
    if (!used) return html`<p class="muted">Looking for the entries in use…</p>`;
    if (entries.length === 0)
      return html`<p class="muted">
        No pixel has a colour of the palette. Take the palette from the picture first.
      </p>`;
    const current =
      [this.entry ?? -1, currentSwatch(this.editor)].find((entry) => entries.includes(entry)) ?? entries[0];
    return html`<div class="grid pairs" role="group" aria-label="Entries in use">
        ${entries.map((entry) => this.pair(entry, current))}
      </div>
      <jaggies-color-editor
        .color=${this.swaps[current] ?? palette[current]}
        .changed=${(color: Color) => this.swap(current, color)}
        ><span class="muted">Entry ${current} becomes</span></jaggies-color-editor
      >
      ${this.offers(current)} ${this.sources()}`;
  }

  protected override form(): RetouchForm {
    return {
      heading: 'Swap palette',
      action: 'Swap',
      controls: this.controls(),
      fields: [paletteFollows(true)],
      retouching: ({ inPalette }) =>
        recoloring(swapping(paletteOf(this.editor), this.swaps), inPalette === true),
    };
  }
}
