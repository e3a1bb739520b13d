import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { ChevronLeft, ChevronRight, Eraser } from 'lucide';
import { pixelColors } from '../../src/document/color/indexed.js';
import { cellImage, type DrawnTileset } from '../../src/document/tiles/tilemap-pixels.js';
import { tileCaption } from '../../src/document/tiles/flips.js';
import { usesOfTiles } from '../../src/document/tiles/renumber.js';
import { tileIndexOf } from '../../src/document/tiles/tileset.js';
import { findCommand, headOf, runCommand } from '../../src/editor/core/actions.js';
import { chosenTile, currentTiles, placesTiles } from '../../src/editor/drawing/tile-in-hand.js';
import { chooseTile } from '../../src/editor/tiles/tile-actions.js';
import type { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { clamp } from '../../src/pixels/rect.js';
import '../base/bitmap.js';
import { tooltipOf } from '../base/command-button.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { icon } from '../base/icon.js';

const SIDE = 32;
const GAP = 2;
/** About how much of the window's height the bars and the other panels need. */
const TAKEN_HEIGHT = 560;

/** A long tileset is leafed through, so that it leaves the palette its room. */
const rowsOfPage = (): number => clamp(Math.floor((innerHeight - TAKEN_HEIGHT) / (SIDE + GAP)), 3, 8);

const MODES = [
  ['place-tiles', 'Place tiles'],
  ['tile-edits-everywhere', 'Every use'],
  ['tile-edits-new', 'New tile'],
] as const;

const stepsOfKeys = (columns: number): Readonly<Record<string, number | undefined>> => ({
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -columns,
  ArrowDown: columns,
  PageUp: -rowsOfPage() * columns,
  PageDown: rowsOfPage() * columns,
  Home: -Infinity,
  End: Infinity,
});

/** What the tools do on a tilemap, and its tiles to choose from. */
@customElement('jaggies-tileset')
export class TilesetView extends EditorElement {
  static override styles = [
    controls,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
      }
      .modes {
        display: flex;
        border-radius: var(--radius);
        background: var(--sunken);
      }
      .modes button {
        flex: auto;
        padding: 0 4px;
      }
      .tiles {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(${SIDE}px, 1fr));
        gap: ${GAP}px;
      }
      .tiles button {
        justify-self: center;
        width: ${SIDE}px;
        height: ${SIDE}px;
        padding: 0;
        border: 0;
        border-radius: 0;
        background: var(--sunken);
      }
      .tiles [aria-current='true'] {
        z-index: 1;
        box-shadow:
          0 0 0 1px var(--surface),
          0 0 0 3px var(--control-line);
      }
      .placing [aria-current='true'] {
        box-shadow:
          0 0 0 1px var(--surface),
          0 0 0 3px var(--accent);
      }
      .about {
        --control: 24px;
        display: flex;
        align-items: center;
      }
      .about > :first-child {
        flex: 1;
      }
    `,
  ];

  /** The page that was leafed to, for as long as that tile is in hand. */
  @state() private leafed: { readonly page: number; readonly from: number } | undefined;

  @state() private columns = 1;
  private readonly resizes = new ResizeObserver(
    ([{ contentRect }]) => (this.columns = Math.max(1, Math.floor((contentRect.width + GAP) / (SIDE + GAP)))),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private imageOf(tiles: DrawnTileset, cell: number): FrameBuffer {
    const image = cellImage(tiles, cell);
    image.pixels.set(image.pixels.map(pixelColors(headOf(this.editor).picture)));
    return image;
  }

  private async onKey(event: KeyboardEvent, index: number, count: number): Promise<void> {
    const step = stepsOfKeys(this.columns)[event.key];
    if (step === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    chooseTile(this.editor, clamp(index + step, 0, count - 1));
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('[aria-current=true]')?.focus();
  }

  /** The tile in hand is shown with its flips. */
  private tile(tiles: DrawnTileset, index: number, isTabStop: boolean): TemplateResult {
    const { editor } = this;
    const isChosen = index === tileIndexOf(chosenTile(editor));
    const cell = isChosen ? chosenTile(editor) : index;
    const { palette, indexed } = headOf(editor).picture;
    const image = guard([tiles.surface, cell, palette, indexed], () => this.imageOf(tiles, cell));
    return html`<button
      aria-label=${tileCaption(index)}
      title=${tileCaption(index)}
      aria-current=${isChosen}
      tabindex=${isTabStop ? 0 : -1}
      @click=${() => chooseTile(editor, cell)}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, index, tiles.tileset.count)}
    >
      ${index === 0 ? icon(Eraser) : html`<jaggies-bitmap .image=${image} .fit=${SIDE}></jaggies-bitmap>`}
    </button>`;
  }

  private mode([id, text]: (typeof MODES)[number]): TemplateResult {
    const command = findCommand(this.editor, id);
    return html`<button
      class="quiet"
      title=${tooltipOf(command)}
      aria-pressed=${command.checked?.(this.editor) ?? false}
      @click=${() => runCommand(this.editor, id)}
    >
      ${text}
    </button>`;
  }

  private pager(page: number, pages: number, from: number): TemplateResult {
    const leaf = (label: string, by: number): TemplateResult =>
      html`<button
        class="icon"
        aria-label=${label}
        title=${label}
        @click=${() => (this.leafed = { page: (page + by + pages) % pages, from })}
      >
        ${icon(by < 0 ? ChevronLeft : ChevronRight)}
      </button>`;
    return html`${leaf('Earlier tiles', -1)}<span class="muted">${page + 1}/${pages}</span
      >${leaf('Later tiles', 1)}`;
  }

  protected override render(): unknown {
    const { editor } = this;
    const tiles = currentTiles(editor);
    if (!tiles) return nothing;
    const { count } = tiles.tileset;
    const cell = chosenTile(editor);
    const index = tileIndexOf(cell);
    const perPage = rowsOfPage() * this.columns;
    const [pages, own] = [Math.ceil(count / perPage), Math.floor(index / perPage)];
    const page = this.leafed?.from === index ? Math.min(this.leafed.page, pages - 1) : own;
    const shown = Array.from(
      { length: Math.min(perPage, count - page * perPage) },
      (_, at) => page * perPage + at,
    );
    const uses = index && usesOfTiles(headOf(editor).picture, tiles.tileset)[index];
    const about = index
      ? `${tileCaption(cell)} · ${uses.toLocaleString('en')} ${uses === 1 ? 'use' : 'uses'}`
      : 'Empties cells';
    return html`<div class="modes" role="group" aria-label="What painting does">
        ${MODES.map((mode) => this.mode(mode))}
      </div>
      <div class="about">
        <span class="muted ellipsis">${count > 1 ? about : 'Paint in a cell to make a tile.'}</span>
        ${pages > 1 ? this.pager(page, pages, index) : nothing}
      </div>
      <div
        class="tiles ${placesTiles(editor).value ? 'placing' : ''}"
        role="group"
        aria-label="Tile to place"
      >
        ${shown.map((at) => this.tile(tiles, at, at === (page === own ? index : shown[0])))}
      </div>`;
  }
}
