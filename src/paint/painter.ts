import { celOf, selectionOf, withCel, type Picture } from '../document/picture.js';
import { Mask, type MaskTile } from '../pixels/mask.js';
import type { Rect } from '../pixels/rect.js';
import type { Recycler } from '../pixels/recycler.js';
import { withTiles, type PlacedTile, type Surface } from '../pixels/surface.js';
import { finish, type Work } from '../pixels/work.js';
import type { Sink } from '../raster/algorithm.js';
import { bandsOf } from '../raster/bands.js';
import { findAlgorithm } from '../raster/catalogue.js';
import { algorithmKindOf, type Shape } from '../raster/curve/curve.js';
import { inkFor, type Ink } from './ink.js';
import { reachOf, repeating } from './repeats.js';
import { TileInker } from './tile-inker.js';
import type { PaintContext } from './paint-context.js';
import { plotterOn, type Plotter } from './plotter.js';

/** Gathers one stroke's coverage in a mask and inks it once, so a stroke never darkens where it crosses itself. */
export class Painter implements Plotter {
  readonly sink: Sink;
  readonly clip: Rect;
  private readonly mask: Mask;
  private readonly inker: TileInker;
  private readonly untouched: Surface;
  private cel: Surface;

  constructor(
    private readonly context: PaintContext,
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

  add(shape: Shape): this {
    plotterOn(this.sink, this.clip, this.context).add(shape);
    return this;
  }

  /** The same, with pauses if the shape takes long. */
  *adding(shape: Shape): Work<this> {
    const { context } = this;
    const bands = bandsOf(
      shape,
      findAlgorithm(algorithmKindOf(shape), context.algorithm),
      context.options,
      this.clip,
    );
    for (const band of bands) {
      plotterOn(this.sink, band, context).add(shape);
      if (bands.length > 1) yield;
    }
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
