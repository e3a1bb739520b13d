import { celOf, selectionOf, withCel, type Picture } from '../document/picture.js';
import { TRANSPARENT } from '../pixels/color.js';
import { Mask, type MaskTile } from '../pixels/mask.js';
import { boundsOf } from '../pixels/rect.js';
import { withTiles, type PlacedTile, type Surface } from '../pixels/surface.js';
import { compactTile, copyTile, TILE_AREA, TILE_SHIFT, TILE_SIZE, tilePixel } from '../pixels/tile.js';
import type { Sink } from '../raster/algorithm.js';
import { findAlgorithm } from '../raster/catalogue.js';
import { scanConvert } from '../raster/scan-convert.js';
import { translate, type Shape } from '../raster/shape.js';
import { paintInk, type Ink } from './ink.js';
import type { ToolContext } from './tool.js';

/** Gathers one stroke's coverage in a mask and inks it once, so a stroke never darkens where it crosses itself. */
export class Painter {
  private readonly mask: Mask;
  private readonly untouched: Surface;
  private cel: Surface;

  constructor(
    private readonly context: ToolContext,
    private readonly ink: Ink = paintInk(context.color),
  ) {
    this.mask = new Mask(context.picture);
    this.cel = this.untouched = celOf(context.picture, context.focus);
  }

  /** Takes coverage that no algorithm of the catalogue makes. */
  get sink(): Sink {
    return this.mask;
  }

  /** Adds a shape, drawn with the tool's algorithm and options. */
  add(shape: Shape): this {
    const { algorithm, options, picture } = this.context;
    // An even width is centred between pixels, so that a level line is crisp.
    const offCentre = Number(options.width) % 2 === 0 && !findAlgorithm(shape.kind, algorithm).stamped;
    const placed = offCentre ? translate(shape, -0.5, -0.5) : shape;
    scanConvert(placed, algorithm, { ...options, clip: boundsOf(picture) }, this.sink);
    return this;
  }

  /** The picture with all that was added so far. It costs what was added since the last call. */
  picture(): Picture {
    const { picture, focus } = this.context;
    this.cel = withTiles(
      this.cel,
      this.mask.takeChanged().map((tile) => this.inked(tile)),
    );
    return this.cel === this.untouched ? picture : withCel(picture, focus, this.cel);
  }

  private inked({ column, row, coverage }: MaskTile): PlacedTile {
    const before = this.untouched.rows[row][column];
    const selected = selectionOf(this.context.picture)?.rows[row][column];
    const pixels = copyTile(before);
    let changed = false;
    for (let offset = 0; offset < TILE_AREA; offset++) {
      if (coverage[offset] === 0) continue;
      if (selected !== undefined && tilePixel(selected, offset) === TRANSPARENT) continue;
      const x = column * TILE_SIZE + (offset % TILE_SIZE);
      const y = row * TILE_SIZE + (offset >> TILE_SHIFT);
      const color = this.ink(pixels[offset], coverage[offset], x, y);
      changed ||= color !== pixels[offset];
      pixels[offset] = color;
    }
    return { column, row, tile: changed ? compactTile(pixels) : before };
  }
}
