import { computed } from '@preact/signals-core';
import { indexOfId, itemAround } from '../../document/lists.js';
import type { Frame } from '../../document/structure.js';
import { over } from '../../pixels/blend.js';
import { alpha, rgba, TRANSPARENT, withAlpha, type Color } from '../../pixels/color.js';
import type { Size } from '../../pixels/rect.js';
import { solidSurface, type Surface } from '../../pixels/surface.js';
import type { Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../raster/option.js';
import { compositeTile, stackOf, type CompositeLayer } from '../../render/composite.js';
import { drawnStack, sameStack } from '../../render/drawn-stack.js';
import { headOf } from '../core/actions.js';
import { ScreenWork } from '../core/screen-work.js';
import { field, preference } from '../core/editor.js';
import { keptTag } from './current-tag.js';
import { placeGhosts } from './ghost-place.js';
import { showOnionSkin, type Ghosts } from './shown-stack.js';

/** Values for `onionOptions`. */
export const onionSettings = preference<OptionValues>('onion-settings', {});

export const onionOptions: readonly OptionSpec[] = [
  { id: 'before', label: 'Frames before', type: 'number', initial: 1, min: 0, max: 8, integer: true },
  { id: 'after', label: 'Frames after', type: 'number', initial: 1, min: 0, max: 8, integer: true },
  { id: 'opacity', label: 'Opacity (%)', type: 'number', initial: 35, min: 5, max: 100, integer: true },
  { id: 'tint', label: 'Tint earlier frames red and later ones blue', type: 'flag', initial: true },
  { id: 'loop', label: 'The first frame follows the last', type: 'flag', initial: true },
  { id: 'oneLayer', label: 'Only the current layer', type: 'flag', initial: false },
];

const EARLIER = rgba(230, 40, 40, 150);
const LATER = rgba(30, 100, 255, 150);

function dyeing(tint: Color): (tile: Tile) => Tile {
  // Colours come in runs, so the last one is remembered.
  let plain = TRANSPARENT;
  let dyed = TRANSPARENT;
  const dye = (color: Color): Color => {
    if (color !== plain)
      dyed = alpha(color) === 0 ? TRANSPARENT : withAlpha(over(withAlpha(color, 255), tint), alpha(color));
    plain = color;
    return dyed;
  };
  return (tile) => (typeof tile === 'number' ? dye(tile) : tile.map(dye));
}

/** The neighbouring frames to show, farthest first, each once. `by` is negative for an earlier one. */
function neighbours(
  frames: readonly Frame[],
  frameId: number,
  settings: OptionValues,
): { id: number; by: number }[] {
  const index = indexOfId(frames, frameId);
  const [before, after] = [Number(settings.before), Number(settings.after)];
  const inRange = (by: number): boolean => index + by >= 0 && index + by < frames.length;
  const offsets = Array.from({ length: before + after + 1 }, (_, at) => at - before)
    .filter((by) => settings.loop || inRange(by))
    .sort((a, b) => Math.abs(a) - Math.abs(b) || Number(inRange(b)) - Number(inRange(a)));
  const all = offsets.map((by) => ({ id: itemAround(frames, index + by).id, by }));
  return all.filter(({ id }, at) => id !== frameId && indexOfId(all, id) === at).reverse();
}

interface Ghost {
  readonly source: readonly CompositeLayer[];
  readonly tint: Color | undefined;
  readonly surface: ScreenWork<Surface>;
}

function* ghostOf(size: Size, source: readonly CompositeLayer[], tint: Color | undefined): Work<Surface> {
  const blank = solidSurface(size);
  const dye = tint === undefined ? (tile: Tile): Tile => tile : dyeing(tint);
  const rows: Tile[][] = [];
  for (const [row, tiles] of blank.rows.entries()) {
    rows.push(tiles.map((_, column) => dye(compositeTile(source, column, row))));
    yield;
  }
  return { ...blank, rows };
}

/** Faint neighbouring frames. A ghost is redrawn only when its cels change. */
export const onionSkin = field((editor) => {
  let ghosts: Ghost[] = [];
  return computed((): Ghosts => {
    const known = ghosts;
    ghosts = [];
    if (!showOnionSkin(editor).value) return { stack: [], depth: 0 };
    const head = headOf(editor);
    const settings = repairOptions(onionOptions, onionSettings(editor).value);
    const { includes, depth, tint: mayTint } = placeGhosts(head, settings.oneLayer === true);
    const tag = keptTag(editor);
    const frames = tag ? head.picture.frames.slice(tag.from, tag.to + 1) : head.picture.frames;
    const stack = neighbours(frames, head.focus.frameId, settings).flatMap(({ id, by }): CompositeLayer[] => {
      const source = drawnStack(stackOf(head.picture, id, includes));
      if (source.length === 0) return [];
      const tint = settings.tint && mayTint ? (by < 0 ? EARLIER : LATER) : undefined;
      const ghost = known.find((old) => old.tint === tint && sameStack(old.source, source)) ?? {
        source,
        tint,
        surface: new ScreenWork(ghostOf(head.picture, source, tint), head.picture),
      };
      ghosts.push(ghost);
      const opacity = Math.round((2.55 * Number(settings.opacity)) / Math.abs(by));
      const surface = ghost.surface.result.value;
      return surface ? [{ surface, opacity, blend: 'normal' }] : [];
    });
    for (const old of known) if (!ghosts.includes(old)) old.surface.stop();
    return { stack, depth };
  });
});
