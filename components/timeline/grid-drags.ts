import type { TreePlace } from '../../src/document/layers/layers.js';
import { indexOfId } from '../../src/document/lists.js';
import { layersIn, type CelRange } from '../../src/document/frames/range.js';
import { shiftedRange } from '../../src/document/frames/range-edits.js';
import type { Tag } from '../../src/document/structure.js';
import { perform } from '../../src/editor/core/actions.js';
import {
  chosenFrameIds,
  chosenItemIds,
  chosenRange,
  rangeInHand,
} from '../../src/editor/core/chosen-range.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { placeCels } from '../../src/editor/edits/cel-actions.js';
import { chooseSpot, chosenZone, extendToSpot, zoneOf, type Spot } from '../../src/editor/edits/choosing.js';
import { duplicateFrames, placeFrames } from '../../src/editor/edits/frame-actions.js';
import { duplicateItems, placeItems } from '../../src/editor/edits/layer-actions.js';
import { changeTag } from '../../src/editor/edits/tag-actions.js';
import { clamp, type Point } from '../../src/pixels/rect.js';
import type { Layout } from './layout.js';

/** What letting go would do, for the grid to show. */
export interface Landing {
  /** The index of the frame that moved frames would come before. */
  readonly gap?: number;
  readonly place?: TreePlace;
  readonly cels?: CelRange;
  readonly tag?: Tag;
  drop?(copy: boolean): Promise<void>;
}

/** Is told where the pointer is, in columns and rows. */
export type Drag = (at: Point) => Landing;

/** What is let go on the very middle of a frame or a layer goes past it. */
const NUDGE = 0.1;

const columnAt = ({ picture }: Layout, { x }: Point): number =>
  clamp(Math.floor(x), 0, picture.frames.length - 1);
const rowAt = ({ rows }: Layout, { y }: Point): number => clamp(Math.floor(y), 0, rows.length - 1);

function sweeping(editor: Editor, layout: Layout, start: Spot, extend: boolean): Drag {
  if (!extend) void perform(editor, () => chooseSpot(editor, start));
  let last = '';
  return (at) => {
    const spot = {
      ...(start.itemId !== undefined && { itemId: layout.rows[rowAt(layout, at)].item.id }),
      ...(start.frameId !== undefined && { frameId: layout.picture.frames[columnAt(layout, at)].id }),
    };
    if (last !== (last = JSON.stringify(spot))) void perform(editor, () => extendToSpot(editor, spot));
    return {};
  };
}

const movingFrames =
  (editor: Editor, { picture }: Layout, start: Point): Drag =>
  ({ x }) => {
    const gap = clamp(Math.round(x + Math.sign(x - start.x) * NUDGE), 0, picture.frames.length);
    return { gap, drop: (copy) => (copy ? duplicateFrames : placeFrames)(editor, gap) };
  };

/** A group's name takes layers in. Below the last row is the bottom of the top level. */
function placeAt(layout: Layout, at: Point): TreePlace {
  const { rows } = layout;
  if (at.y >= rows.length)
    return { id: (rows.findLast(({ depth }) => depth === 0) ?? rows[0]).item.id, side: 'below' };
  const row = rows[rowAt(layout, at)];
  const [{ id }, down] = [row.item, at.y - rowAt(layout, at)];
  if (!row.children) return { id, side: down < 0.5 || row.item.background ? 'above' : 'below' };
  return { id, side: down < 0.3 ? 'above' : down > 0.7 && row.item.folded ? 'below' : 'inside' };
}

function movingItems(editor: Editor, layout: Layout, itemId: number, start: Point): Drag {
  if (!chosenItemIds(editor).includes(itemId)) void perform(editor, () => chooseSpot(editor, { itemId }));
  return (at) => {
    const place = placeAt(layout, { ...at, y: at.y + Math.sign(at.y - start.y) * NUDGE });
    return { place, drop: (copy) => (copy ? duplicateItems : placeItems)(editor, place) };
  };
}

function movingCels(editor: Editor, layout: Layout, start: Point): Drag {
  const { picture, rows } = layout;
  const levelAt = (at: Point): number => indexOfId(picture.layers, rows[rowAt(layout, at)].item.id);
  let layers = 0;
  return (at) => {
    if (levelAt(at) >= 0 && levelAt(start) >= 0) layers = levelAt(at) - levelAt(start);
    const by = { layers, frames: columnAt(layout, at) - columnAt(layout, start) };
    return {
      cels: shiftedRange(picture, rangeInHand(editor), by),
      drop: (copy) => placeCels(editor, by, copy),
    };
  };
}

function isChosenCel(editor: Editor, { picture }: Layout, { itemId = -1, frameId = -1 }: Spot): boolean {
  const range = chosenRange(editor);
  if (!range?.itemIds || chosenZone(editor) !== 'cels' || !range.frameIds?.includes(frameId)) return false;
  return range.itemIds.includes(itemId) || indexOfId(layersIn(picture, range), itemId) >= 0;
}

/** Layers are moved by their names. Frames and cels are moved once they are chosen, and until then a drag chooses. */
export function dragFrom(editor: Editor, layout: Layout, spot: Spot, start: Point, extend: boolean): Drag {
  const zone = zoneOf(spot);
  if (extend) return sweeping(editor, layout, spot, true);
  if (zone === 'layers') return movingItems(editor, layout, spot.itemId ?? -1, start);
  if (zone === 'frames' && chosenZone(editor) === zone && chosenFrameIds(editor).includes(spot.frameId ?? -1))
    return movingFrames(editor, layout, start);
  return isChosenCel(editor, layout, spot)
    ? movingCels(editor, layout, start)
    : sweeping(editor, layout, spot, false);
}

/** Drags one end of a tag, or with no `end` all of it. */
export function dragTag(editor: Editor, layout: Layout, tag: Tag, start: Point, end?: string): Drag {
  const last = layout.picture.frames.length - 1;
  return (at) => {
    const travel = Math.round(at.x - start.x);
    const by = clamp(travel, -tag.from, last - tag.to);
    const span =
      end === 'from'
        ? { from: clamp(tag.from + travel, 0, tag.to) }
        : end === 'to'
          ? { to: clamp(tag.to + travel, tag.from, last) }
          : { from: tag.from + by, to: tag.to + by };
    return { tag: { ...tag, ...span }, drop: () => changeTag(editor, tag, span) };
  };
}
