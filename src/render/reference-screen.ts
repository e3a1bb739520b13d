import { blendPixels } from '../pixels/blend.js';
import { TRANSPARENT } from '../pixels/color.js';
import { boundsOf, union, type Rect } from '../pixels/rect.js';
import { offsetInTile, TILE_SHIFT, type Tile } from '../pixels/tile.js';
import { CompositeCache } from './composite-cache.js';
import { OUTSIDE, Screen, strideOf, type Scene } from './screen.js';
import type { ShownReference } from './shown-references.js';
import type { Blending, CompositeLayer } from './stack.js';

/** Layers that can be flattened by themselves, and how that is laid on. */
interface Run extends Blending {
  readonly stack: CompositeLayer[];
}

/** For each device pixel each way, the pixel of a reference's image that it shows, or OUTSIDE. */
interface Lookup {
  readonly columns: Int32Array;
  readonly rows: Int32Array;
}

/** The scene, bottom first. Above a reference, a layer with a blend mode must be laid on by itself, to act on it. */
function partsOf({ stack, references = [] }: Scene): (Run | ShownReference)[] {
  const parts: (Run | ShownReference)[] = [];
  for (let at = 0; at <= stack.length; at++) {
    parts.push(...references.filter(({ depth }) => depth === at));
    if (at === stack.length) break;
    const [layer, last] = [stack[at], parts.at(-1)];
    const group = layer.groups?.[0];
    const mode = parts.some((part) => 'image' in part) ? (group ?? layer).blend : 'normal';
    const plain: CompositeLayer =
      mode === 'normal'
        ? layer
        : group
          ? { ...layer, groups: layer.groups?.with(0, { ...group, blend: 'normal' }) }
          : { ...layer, blend: 'normal' };
    const sharesGroup = group !== undefined && group.id === stack[at - 1]?.groups?.[0]?.id;
    if (last && 'stack' in last && (sharesGroup || (mode === 'normal' && last.blend === 'normal')))
      last.stack.push(plain);
    else parts.push({ stack: [plain], opacity: 255, blend: mode });
  }
  return parts;
}

/** A reference shows only on the picture itself, and not on its neighbours in a tiling. */
function lookupOf(reference: ShownReference, { view, size }: Scene, screen: Rect): Lookup {
  const along = (axis: 'x' | 'y', side: 'width' | 'height'): Int32Array =>
    Int32Array.from({ length: screen[side] }, (_, device) => {
      const at = (device + 0.5 - view[axis]) / view.scale;
      const pixel = Math.floor(((at - reference[axis]) * reference.image[side]) / reference[side]);
      return at >= 0 && at < size[side] && pixel >= 0 && pixel < reference.image[side] ? pixel : OUTSIDE;
    });
  return { columns: along('x', 'width'), rows: along('y', 'height') };
}

/** Fills `target` with the pixels at these columns of a row, and with transparent ones where they are OUTSIDE. */
function readRow(
  target: Uint32Array,
  columns: Int32Array,
  row: number,
  tileAt: (column: number, row: number) => Tile,
): void {
  const rowStart = offsetInTile(0, row);
  for (let x = 0; x < target.length;) {
    const column = columns[x] >> TILE_SHIFT;
    const tile = column === OUTSIDE ? TRANSPARENT : tileAt(column, row >> TILE_SHIFT);
    const offset = rowStart - (column << TILE_SHIFT);
    let end = x + 1;
    while (end < target.length && columns[end] >> TILE_SHIFT === column) end++;
    if (typeof tile === 'number') target.fill(tile, x, end);
    else for (let at = x; at < end; at++) target[at] = tile[offset + columns[at]];
    x = end;
  }
}

/** A screen that also shows the scene's references, each sampled at every device pixel. */
export class ReferenceScreen extends Screen {
  private parts: readonly (Run | ShownReference)[] = [];
  /** By the index of their part. */
  private runs: CompositeCache[] = [];
  private lookups: (Lookup | undefined)[] = [];
  private readonly checker = new CompositeCache(1, this.checkerboard);
  private arrangement = '';
  /** For one row of one part, and for the parts so far. */
  private readonly room = new Uint32Array(this.buffer.width);
  private readonly flatRoom = new Uint32Array(this.buffer.width);

  protected override update(scene: Scene): Rect | undefined {
    const [parts, before] = [partsOf(scene), this.parts];
    const [stride, { size, view }] = [strideOf(scene.view), scene];
    const placings = parts.map((part) => ('image' in part ? { ...part, image: undefined } : part.blend));
    const arrangement = JSON.stringify([placings, view, size.width, size.height]);
    const imageOf = (part?: Run | ShownReference): unknown => part && 'image' in part && part.image;
    let dirty: Rect | undefined;
    if (arrangement !== this.arrangement || parts.some((part, at) => imageOf(part) !== imageOf(before[at]))) {
      const screen = boundsOf(this.buffer);
      this.lookups = parts.map((part) => ('image' in part ? lookupOf(part, scene, screen) : undefined));
      dirty = boundsOf(size);
    }
    this.runs = parts.map((part, at) => {
      const cache = this.runs[at]?.stride === stride ? this.runs[at] : new CompositeCache(stride);
      const changed = cache.update(size, 'stack' in part ? part.stack : []);
      if (changed) dirty = union(dirty, changed);
      return cache;
    });
    [this.parts, this.arrangement] = [parts, arrangement];
    return dirty;
  }

  protected override repeatsRow(y: number): boolean {
    return this.lookups.every((lookup) => !lookup || lookup.rows[y] === lookup.rows[y - 1]);
  }

  protected override drawRow(y: number, area: Rect): void {
    const start = y * this.buffer.width + area.x;
    const [line, laid] = [
      this.buffer.pixels.subarray(start, start + area.width),
      this.room.subarray(0, area.width),
    ];
    const columns = this.columns.subarray(area.x);
    const read = (cache: CompositeCache, target: Uint32Array): void =>
      readRow(target, columns, this.rows[y], (column, row) => cache.tile(column, row));
    const flat = this.flatRoom.subarray(0, area.width).fill(TRANSPARENT);
    this.parts.forEach((part, at) => {
      const lookup = this.lookups[at];
      if (!lookup || 'stack' in part) read(this.runs[at], laid);
      else if (lookup.rows[y] === OUTSIDE) return;
      else
        readRow(
          laid,
          lookup.columns.subarray(area.x),
          lookup.rows[y],
          (column, row) => part.image.rows[row][column],
        );
      blendPixels(flat, laid, part.opacity, part.blend);
    });
    read(this.checker, line);
    blendPixels(line, flat, 255, 'normal');
  }
}
