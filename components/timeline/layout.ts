import type { LayerRow } from '../../src/document/layers/layer-rows.js';
import type { Picture } from '../../src/document/picture.js';
import type { Tag } from '../../src/document/structure.js';
import { tagLanes } from '../../src/document/frames/tags.js';
import { headOf } from '../../src/editor/core/actions.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { rowsOf } from '../../src/editor/edits/choosing.js';
import type { Point } from '../../src/pixels/rect.js';
import { mediaSignal } from '../base/media-signal.js';
import { atPhoneWidth } from '../base/window-shape.js';

// In CSS pixels.
export const COLUMN = 32;
export const ROW = 26;
export const LANE = 24;
export const INDENT = 16;

/** The height of the frames' numbers, without and with their thumbnails. */
export const NUMBERS = { plain: 24, pictured: 40 };

/** In a low window the frames have no thumbnails, and a single frame has no number. */
export const inLowWindow = mediaSignal('(max-height: 720px)');

/** Past this many lanes, tags share the last. */
const MOST_LANES = 3;

/** Where the timeline's parts are. The names stay at its left as it scrolls, and the tags and numbers at its top. */
export interface Layout {
  readonly picture: Picture;
  readonly rows: readonly LayerRow[];
  readonly lanes: ReadonlyMap<Tag, number>;
  readonly namesWidth: number;
  readonly numbersHeight: number;
  /** That of the tags and the numbers. */
  readonly headHeight: number;
}

export function layoutOf(editor: Editor): Layout {
  const { picture } = headOf(editor);
  const lanes = new Map(
    [...tagLanes(picture.tags ?? [])].map(([tag, lane]) => [tag, Math.min(lane, MOST_LANES - 1)]),
  );
  const laneCount = new Set(lanes.values()).size;
  const namesWidth = atPhoneWidth.value ? 150 : 208;
  const isStill = picture.frames.length === 1 && laneCount === 0;
  const numbersHeight = !inLowWindow.value ? NUMBERS.pictured : isStill ? 0 : NUMBERS.plain;
  const headHeight = laneCount * LANE + numbersHeight;
  return { picture, rows: rowsOf(editor), lanes, namesWidth, numbersHeight, headHeight };
}

/** A point of the page, in columns and rows from the first cel's corner. */
export function cellPoint(scroller: Element, { namesWidth, headHeight }: Layout, { x, y }: Point): Point {
  const { left, top } = scroller.getBoundingClientRect();
  return {
    x: (x - left - namesWidth + scroller.scrollLeft) / COLUMN,
    y: (y - top - headHeight + scroller.scrollTop) / ROW,
  };
}

/** How a cell shows. */
export interface Look {
  readonly isCurrent: boolean;
  readonly isChosen?: boolean;
  /** Whether its thumbnail is drawn yet. */
  readonly isPictured?: boolean;
  /** How many columns just before it are not in the page. */
  readonly skipped?: number;
}
