import { TILE_AREA, type Tile } from './tile.js';

class Pool {
  private readonly spare: ArrayBuffer[] = [];
  private lent: ArrayBuffer[] = [];
  private kept: ArrayBuffer[] = [];

  constructor(private readonly bytes: number) {}

  take(): ArrayBuffer {
    const buffer = this.spare.pop() ?? new ArrayBuffer(this.bytes);
    this.lent.push(buffer);
    return buffer;
  }

  begin(): void {
    for (const buffer of this.lent.splice(0)) this.spare.push(buffer);
  }

  keep(): void {
    [this.kept, this.lent] = [this.lent, this.kept];
  }
}

/**
 * Memory for a preview that is drawn afresh at each move, where allocating costs more than drawing. Each round uses
 * again, under a new identity, all that earlier rounds took, except the last round that was kept.
 */
export class Recycler {
  private readonly tiles = new Pool(4 * TILE_AREA);
  private readonly masks = new Pool(TILE_AREA);

  begin(): void {
    this.tiles.begin();
    this.masks.begin();
  }

  keep(): void {
    this.tiles.keep();
    this.masks.keep();
  }

  copyTile(tile: Tile): Uint32Array {
    const pixels = new Uint32Array(this.tiles.take());
    if (typeof tile === 'number') pixels.fill(tile);
    else pixels.set(tile);
    return pixels;
  }

  blankCoverage(): Uint8Array {
    return new Uint8Array(this.masks.take()).fill(0);
  }
}
