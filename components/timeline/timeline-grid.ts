import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { rowIndexOf } from '../../src/document/layers/layer-rows.js';
import { indexOfId } from '../../src/document/lists.js';
import { chordOf } from '../../src/editor/commands/chords.js';
import { headOf, perform } from '../../src/editor/core/actions.js';
import { chooseRange, chosenRange, hasRange, widerRange } from '../../src/editor/core/chosen-range.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { currentSpot, rowsOf, zoneOf } from '../../src/editor/edits/choosing.js';
import { hasSelection } from '../../src/editor/edits/selection-edits.js';
import { moveTool } from '../../src/tools/selection-tools.js';
import { controls } from '../base/controls.js';
import { EditorElement } from '../base/editor-element.js';
import { VirtualLines } from '../base/lists/virtual-lines.js';
import { cellId, celStyles } from './cel-cell.js';
import type { Landing } from './grid-drags.js';
import { pressKey } from './grid-keys.js';
import { headLine, layerLine, marksOf, type Showing } from './grid-lines.js';
import { click, openProperties, press, showMenu, targetOf } from './grid-pointer.js';
import { gridStyles } from './grid-styles.js';
import { nameField } from './layer-header.js';
import { COLUMN, layoutOf, ROW } from './layout.js';

/** The lines in view, and the current one wherever it is: assistive technology is pointed at it. */
const including = (lines: number[], line: number): number[] =>
  lines.includes(line) ? lines : [...lines, line].sort((a, b) => a - b);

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
    const [{ picture }, rows] = [headOf(this.editor), rowsOf(this.editor)];
    const { itemId, frameId } = currentSpot(this.editor);
    const [row, column] = [rowIndexOf(rows, itemId), indexOfId(picture.frames, frameId)];
    const [rowBefore, columnBefore] = this.revealed.split(' ');
    const { id } = this.editor.document.value;
    this.revealed = `${id}:${row} ${id}:${column}`;
    if (this.landing) return;
    if (rowBefore !== `${id}:${row}`) this.rowLines.reveal(row);
    if (columnBefore !== `${id}:${column}`) this.columnLines.reveal(column);
  }

  private line(showing: Showing, index: number): TemplateResult {
    const { item } = showing.rows[index];
    const done = (byKey: boolean): void => (byKey ? this.grid.focus() : void (this.renaming = undefined));
    const field = this.renaming === item.id ? nameField(this.editor, item, done) : undefined;
    return layerLine(showing, index, this.rowLines.isSettled(index), field);
  }

  protected override render(): TemplateResult {
    const { editor, landing } = this;
    const layout = layoutOf(editor);
    const { picture, rows, namesWidth, headHeight } = layout;
    const current = currentSpot(editor);
    const chosen = marksOf(layout, landing?.cels ?? chosenRange(editor));
    const [count, column] = [picture.frames.length, indexOfId(picture.frames, current.frameId)];
    const lines = including(
      this.rowLines.inView({ count: rows.length, pitch: ROW, header: headHeight, spare: 1 }),
      rowIndexOf(rows, current.itemId),
    );
    const columns = including(
      this.columnLines.inView({ count, pitch: COLUMN, across: true, header: namesWidth, spare: 2 }),
      column,
    );
    const showing = { ...layout, editor, columns, current, chosen, landing };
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
        ${headHeight > 0 ? headLine(showing, (index) => this.columnLines.isSettled(index)) : nothing}
        ${repeat(
          lines,
          (index) => rows[index].item.id,
          (index) => this.line(showing, index),
        )}
        ${landing?.gap === undefined ? nothing : html`<div class="gap" .style=${`--column: ${landing.gap}`}></div>`}
      </div>
    </div>`;
  }
}
