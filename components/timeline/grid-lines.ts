import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { isShown } from '../../src/document/layers/layer-tree.js';
import { layersIn, type CelRange } from '../../src/document/frames/range.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { chosenZone, type Spot } from '../../src/editor/edits/choosing.js';
import { currentTag } from '../../src/editor/view/current-tag.js';
import { celCell } from './cel-cell.js';
import { frameHeader, tagBar } from './frame-header.js';
import type { Landing } from './grid-drags.js';
import { layerHeader } from './layer-header.js';
import { ROW, type Layout } from './layout.js';

/** Whether a range has a row, and whether it has a frame. */
interface Marks {
  item(id: number): boolean;
  frame(id: number): boolean;
}

export function marksOf({ picture }: Layout, range?: CelRange): Marks {
  if (!range) return { item: () => false, frame: () => false };
  const items = new Set([...(range.itemIds ?? []), ...layersIn(picture, range).map(({ id }) => id)]);
  const frames = new Set(range.frameIds);
  return { item: (id) => !range.itemIds || items.has(id), frame: (id) => !range.frameIds || frames.has(id) };
}

/** What every line of the grid is drawn from. */
export interface Showing extends Layout {
  readonly editor: Editor;
  /** The indices of the frames that are in the page. */
  readonly columns: readonly number[];
  readonly current: Spot;
  readonly chosen: Marks;
  readonly landing?: Landing;
}

const skippedBefore = (columns: readonly number[], at: number): number =>
  columns[at] - (columns[at - 1] ?? -1) - 1;

/** The tags and the frames' numbers. */
export function headLine(showing: Showing, isPictured: (column: number) => boolean): TemplateResult {
  const { editor, picture, lanes, numbersHeight, columns, current, chosen, landing } = showing;
  const tags = [...lanes].filter(([{ from, to }]) =>
    columns.some((column) => from <= column && column <= to),
  );
  const [areFramesChosen, favoured] = [chosenZone(editor) === 'frames', currentTag(editor)];
  const bars = repeat(
    tags,
    ([{ id }]) => id,
    ([tag, lane]) => tagBar(landing?.tag?.id === tag.id ? landing.tag : tag, lane, tag === favoured),
  );
  function number(column: number, at: number): unknown {
    const { id } = picture.frames[column];
    const look = {
      isCurrent: id === current.frameId,
      isChosen: areFramesChosen && chosen.frame(id),
      isPictured: isPictured(column),
      skipped: skippedBefore(columns, at),
    };
    return guard([picture, numbersHeight, ...Object.values(look)], () => frameHeader(picture, column, look));
  }
  return html`<div role="row" class="head" aria-rowindex="1">
    <div role="columnheader" class="corner" aria-colindex="1"><span class="muted">Layers</span></div>
    ${tags.length > 0 ? html`<div role="gridcell" class="tags">${bars}</div>` : nothing}
    ${repeat(columns, (column) => picture.frames[column].id, number)}
    <jaggies-playhead aria-hidden="true" .editor=${editor}></jaggies-playhead>
  </div>`;
}

/** A layer's or group's name and cels. `field` takes the name's place while that is typed. */
export function layerLine(
  showing: Showing,
  index: number,
  isPictured: boolean,
  field?: TemplateResult,
): TemplateResult {
  const { editor, picture, rows, headHeight, columns, current, chosen, landing } = showing;
  const row = rows[index];
  const { id } = row.item;
  const isCurrent = id === current.itemId;
  function cell(column: number, at: number): unknown {
    const frameId = picture.frames[column].id;
    const look = {
      isCurrent: isCurrent && frameId === current.frameId,
      isChosen: chosen.item(id) && chosen.frame(frameId),
      skipped: skippedBefore(columns, at),
    };
    return guard([picture, look.isCurrent, look.isChosen, look.skipped], () =>
      celCell(picture, row, column, look),
    );
  }
  return html`<div
    role="row"
    class="line ${isShown(picture, row.item) ? '' : 'unseen'} ${landing?.place?.id === id ? landing.place.side : ''}"
    data-item=${id}
    aria-rowindex=${index + 2}
    .style=${`top: ${headHeight + index * ROW}px`}
  >
    <div
      role="rowheader"
      class=${isCurrent ? 'current' : ''}
      aria-colindex="1"
      aria-selected=${chosenZone(editor) === 'layers' && chosen.item(id)}
    >
      ${guard([picture, current.frameId, isCurrent, isPictured, field], () => layerHeader(editor, row, { isCurrent, isPictured }, field))}
    </div>
    ${repeat(columns, (column) => picture.frames[column].id, cell)}
  </div>`;
}
