import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { rowIndexOf } from '../../src/document/layer-rows.js';
import { isShown } from '../../src/document/layer-tree.js';
import { indexOfId } from '../../src/document/lists.js';
import { layersIn, type CelRange } from '../../src/document/range.js';
import { chordOf } from '../../src/editor/commands/chords.js';
import { perform } from '../../src/editor/core/actions.js';
import { chooseRange, chosenRange, hasRange, widerRange } from '../../src/editor/core/chosen-range.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { chosenZone, currentSpot, zoneOf, type Spot } from '../../src/editor/edits/choosing.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import { currentTag } from '../../src/editor/view/current-tag.js';
import { moveTool } from '../../src/tools/selection-tools.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { VirtualLines } from '../base/virtual-lines.js';
import { celCell, cellId, celStyles } from './cel-cell.js';
import { frameHeader, tagBar } from './frame-header.js';
import type { Landing } from './grid-drags.js';
import { pressKey } from './grid-keys.js';
import { click, openProperties, press, showMenu, targetOf } from './grid-pointer.js';
import { gridStyles } from './grid-styles.js';
import { layerHeader, nameField } from './layer-header.js';
import { COLUMN, layoutOf, ROW, type Layout } from './layout.js';

/** Whether a range has a row, and whether it has a frame. */
interface Marks {
  item(id: number): boolean;
  frame(id: number): boolean;
}

function marksOf({ picture }: Layout, range?: CelRange): Marks {
  const items = new Set([
    ...(range?.itemIds ?? []),
    ...(range ? layersIn(picture, range) : []).map(({ id }) => id),
  ]);
  const frames = new Set(range?.frameIds);
  return {
    item: (id) => !!range && (!range.itemIds || items.has(id)),
    frame: (id) => !!range && (!range.frameIds || frames.has(id)),
  };
}

/** The lines in view, and the current one wherever it is: assistive technology is pointed at it. */
const including = (lines: number[], line: number): number[] =>
  lines.includes(line) ? lines : [...lines, line].sort((a, b) => a - b);

const skippedBefore = (columns: number[], at: number): number => columns[at] - (columns[at - 1] ?? -1) - 1;

/** Layers × frames. Only the cells in view are in the page. */
@customElement('jaggies-timeline-grid')
export class TimelineGrid extends EditorElement {
  static override styles = [controls, gridStyles, celStyles];

  /** The id of the layer whose name is being typed. */
  @state() private renaming: number | undefined;
  @state() private landing: Landing | undefined;
  @query('.scroller') private scroller!: HTMLElement;
  @query('[role=grid]') private grid!: HTMLElement;
  private readonly rowLines = new VirtualLines(this, () => this.scroller);
  private readonly columnLines = new VirtualLines(this, () => this.scroller);
  private revealed = '';
  /** Whether a press gave the grid the focus. The keys then go on moving and clearing pixels. */
  private wasPressed = false;

  private async startRenaming(itemId?: number): Promise<void> {
    this.renaming = itemId;
    await this.updateComplete;
    const input = this.renderRoot.querySelector('input');
    input?.focus();
    input?.select();
  }

  private onKey(event: KeyboardEvent): void {
    const { editor } = this;
    const forPixels = hasSelection(editor) || currentTool(editor) === moveTool || chordOf(event) === 'Mod+A';
    if (event.target !== this.grid) return;
    if (chordOf(event) === 'F2') void this.startRenaming(currentSpot(editor).itemId);
    else if ((this.wasPressed && forPixels) || !pressKey(editor, event)) return;
    event.preventDefault();
  }

  private onMouseDown(event: MouseEvent): void {
    if ((event.target as Element).closest('input') || event.target === this.scroller) return;
    event.preventDefault();
    this.grid.focus({ preventScroll: true });
    this.wasPressed = true;
  }

  /** A single cel or frame can be dragged only just after it was clicked. Later a drag from it chooses a range. */
  private onBlur(): void {
    const { editor } = this;
    this.wasPressed = false;
    if (chosenRange(editor) && !hasRange(editor))
      void perform(editor, () => chooseRange(editor, widerRange(editor)));
  }

  private onDoubleClick(event: MouseEvent): void {
    const target = targetOf(this.editor, event);
    if (target && !target.tag && zoneOf(target.spot) === 'layers')
      void this.startRenaming(target.spot.itemId);
    else if (target) openProperties(this.editor, target);
  }

  private onMenu(event: MouseEvent): void {
    if ((event.target as Element).closest('input')) return;
    event.preventDefault();
    showMenu(this.editor, this.scroller, event, targetOf(this.editor, event));
  }

  private showLanding(landing?: Landing): void {
    const isSame = JSON.stringify(landing) === JSON.stringify(this.landing);
    if (!isSame) this.landing = landing;
  }

  protected override updated(): void {
    const { picture, rows, namesWidth, headHeight } = layoutOf(this.editor);
    const { itemId, frameId } = currentSpot(this.editor);
    const [row, column] = [rowIndexOf(rows, itemId), indexOfId(picture.frames, frameId)];
    const [rowBefore, columnBefore] = this.revealed.split(' ');
    const { id } = this.editor.document.value;
    this.revealed = `${id}:${row} ${id}:${column}`;
    if (this.landing) return;
    if (rowBefore !== `${id}:${row}`) this.rowLines.reveal(row, headHeight);
    if (columnBefore !== `${id}:${column}`) this.columnLines.reveal(column, namesWidth);
  }

  private head({ picture, lanes }: Layout, columns: number[], current: Spot, chosen: Marks): TemplateResult {
    const { editor, landing } = this;
    const { frames } = picture;
    const [first, last] = [columns[0], columns[columns.length - 1]];
    const tags = [...lanes].filter(([{ from, to }]) => from <= last && to >= first);
    const [whole, favoured] = [chosenZone(editor) === 'frames', currentTag(editor)];
    return html`<div role="row" class="head" aria-rowindex="1">
      <div role="columnheader" class="corner" aria-colindex="1">
        <span class="muted">Layers</span>
      </div>
      ${
        tags.length > 0
          ? html`<div role="gridcell" class="tags">
              ${repeat(
                tags,
                ([{ id }]) => id,
                ([tag, lane]) =>
                  tagBar(landing?.tag?.id === tag.id ? landing.tag : tag, lane, tag === favoured),
              )}
            </div>`
          : nothing
      }
      ${repeat(
        columns,
        (index) => frames[index].id,
        (index, at) =>
          frameHeader(picture, index, {
            isCurrent: frames[index].id === current.frameId,
            isChosen: whole && chosen.frame(frames[index].id),
            isPictured: this.columnLines.isSettled(index),
            skipped: skippedBefore(columns, at),
          }),
      )}
      <jaggies-playhead aria-hidden="true" .editor=${editor}></jaggies-playhead>
    </div>`;
  }

  private row(
    { picture, rows, headHeight }: Layout,
    index: number,
    columns: number[],
    current: Spot,
    chosen: Marks,
  ): TemplateResult {
    const { editor, landing } = this;
    const row = rows[index];
    const { id } = row.item;
    const isCurrent = id === current.itemId;
    const done = (byKey: boolean): void => (byKey ? this.grid.focus() : void (this.renaming = undefined));
    const field = this.renaming === id ? nameField(editor, row.item, done) : undefined;
    const cell = (column: number, at: number): TemplateResult => {
      const frameId = picture.frames[column].id;
      return celCell(picture, row, column, {
        isCurrent: isCurrent && frameId === current.frameId,
        isChosen: chosen.item(id) && chosen.frame(frameId),
        skipped: skippedBefore(columns, at),
      });
    };
    return html`<div
      role="row"
      class="line ${isShown(picture, row.item) ? '' : 'unseen'} ${landing?.place?.id === id ? landing.place.side : ''}"
      data-item=${id}
      aria-rowindex=${index + 2}
      .style=${`top: ${headHeight + index * ROW}px`}
    >
      <div
        role="rowheader"
        aria-colindex="1"
        aria-selected=${chosenZone(editor) === 'layers' && chosen.item(id)}
        class=${isCurrent ? 'current' : ''}
      >
        ${layerHeader(editor, row, { isCurrent, isPictured: this.rowLines.isSettled(index) }, field)}
      </div>
      ${repeat(columns, (column) => picture.frames[column].id, cell)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { editor, landing } = this;
    const layout = layoutOf(editor);
    const { picture, rows, namesWidth, headHeight } = layout;
    const current = currentSpot(editor);
    const chosen = marksOf(layout, landing?.cels ?? chosenRange(editor));
    const [count, column] = [picture.frames.length, indexOfId(picture.frames, current.frameId)];
    const lines = including(
      this.rowLines.inView({ count: rows.length, pitch: ROW, spare: 2 }),
      rowIndexOf(rows, current.itemId),
    );
    const columns = including(
      this.columnLines.inView({ count, pitch: COLUMN, across: true, spare: 2 }),
      column,
    );
    const measures = `--names: ${namesWidth}px; --numbers: ${layout.numbersHeight}px; --head: ${headHeight}px`;
    const size = `width: ${namesWidth + count * COLUMN}px; height: ${headHeight + rows.length * ROW}px`;
    return html`<div
      class="scroller ${landing ? 'held' : ''}"
      .style=${measures}
      @pointerdown=${(event: PointerEvent) => press(editor, this.scroller, event, (next) => this.showLanding(next))}
      @mousedown=${this.onMouseDown}
      @click=${(event: MouseEvent) => click(editor, event)}
      @dblclick=${this.onDoubleClick}
      @contextmenu=${this.onMenu}
    >
      <div
        role="grid"
        .style=${size}
        tabindex="0"
        aria-label="Layers and frames"
        aria-multiselectable="true"
        aria-rowcount=${rows.length + 1}
        aria-colcount=${count + 1}
        aria-activedescendant=${cellId(current.itemId, current.frameId)}
        @keydown=${this.onKey}
        @blur=${this.onBlur}
      >
        <div class="band" .style=${`--column: ${column}`}></div>
        ${headHeight > 0 ? this.head(layout, columns, current, chosen) : nothing}
        ${repeat(
          lines,
          (index) => rows[index].item.id,
          (index) => this.row(layout, index, columns, current, chosen),
        )}
        ${landing?.gap === undefined ? nothing : html`<div class="gap" .style=${`--column: ${landing.gap}`}></div>`}
      </div>
    </div>`;
  }
}
