import { celOf, selectionOf, withCel, type Picture } from '../document/picture.js';
import { Mask, type MaskTile } from '../pixels/mask.js';
import type { Rect } from '../pixels/rect.js';
import { Recycler } from '../pixels/recycler.js';
import { withTiles, type PlacedTile, type Surface } from '../pixels/surface.js';
import { finish, type Work } from '../pixels/work.js';
import type { Algorithm, Sink } from '../raster/algorithm.js';
import { findAlgorithm } from '../raster/catalogue.js';
import { algorithmKindOf, translateShape, type Shape } from '../raster/curve/curve.js';
import type { OptionValues } from '../raster/option.js';
import { scanConvert } from '../raster/scan-convert.js';
import { inkFor, type Ink } from './ink.js';
import { reachOf, repeating } from './repeats.js';
import { TileInker } from './tile-inker.js';
import type { StrokeResult, ToolContext } from './tool.js';

/** An even width is centred between pixels, so that a level line is crisp. */
export const placedCrisply = (shape: Shape, { stamped }: Algorithm, { width }: OptionValues): Shape =>
  Number(width) % 2 === 0 && !stamped ? translateShape(shape, -0.5, -0.5) : shape;

/** Gathers one stroke's coverage in a mask and inks it once, so a stroke never darkens where it crosses itself. */
export class Painter {
  /** Takes coverage that no algorithm of the catalogue makes. Symmetry and tiling apply to it. */
  readonly sink: Sink;
  /** What lies outside this cannot land on the picture. */
  readonly clip: Rect;
  private readonly mask: Mask;
  private readonly inker: TileInker;
  private readonly untouched: Surface;
  private cel: Surface;

  constructor(
    private readonly context: ToolContext,
    private readonly ink: Ink = inkFor(context),
    { base, recycler }: { readonly base?: Painter; readonly recycler?: Recycler } = {},
  ) {
    const { picture, focus, drawing } = context;
    this.mask = new Mask(picture, base?.mask, recycler);
    this.sink = repeating(this.mask, picture, drawing);
    this.clip = reachOf(picture, drawing);
    this.untouched = base?.untouched ?? celOf(picture, focus);
    this.cel = base?.cel ?? this.untouched;
    this.inker = new TileInker(ink, this.untouched, selectionOf(picture), recycler);
  }

  /** Adds a shape, drawn with the tool's algorithm and options. */
  add(shape: Shape): this {
    const { algorithm, options } = this.context;
    const placed = placedCrisply(shape, findAlgorithm(algorithmKindOf(shape), algorithm), options);
    scanConvert(placed, algorithm, { ...options, clip: this.clip }, this.sink);
    return this;
  }

  /** Adds coverage just where it lies, with no symmetry. */
  addTiles(tiles: Iterable<MaskTile>): this {
    for (const tile of tiles) this.mask.addTile(tile);
    return this;
  }

  /** A painter that goes on from here and leaves this one alone: for the tip of a stroke, which may yet change. */
  fork(): Painter {
    this.picture();
    return new Painter(this.context, this.ink, { base: this });
  }

  /** The picture with all that was added so far. It costs what was added since the last call. */
  picture(): Picture {
    return finish(this.painting());
  }

  /** The same, with pauses. */
  *painting(): Work<Picture> {
    const { cel, inker } = this;
    const { picture, focus } = this.context;
    const inked: PlacedTile[] = [];
    for (const changed of this.mask.takeChanged()) {
      const { column, row } = changed;
      if (inked.push({ column, row, tile: inker.inked(changed, cel.rows[row][column]) }) % 32 === 0) yield;
    }
    this.cel = withTiles(cel, inked);
    return this.cel === this.untouched ? picture : withCel(picture, focus, this.cel);
  }
}

/** For a shape that is being dragged: draws each shape alone on the picture. Only the last finished result stays good. */
export function redrawing(context: ToolContext): (shape: Shape) => Work<StrokeResult> {
  const recycler = new Recycler();
  const ink = inkFor(context);
  return function* (shape) {
    recycler.begin();
    const picture = yield* new Painter(context, ink, { recycler }).add(shape).painting();
    recycler.keep();
    return { picture, shape };
  };
}
