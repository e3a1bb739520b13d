import { TILE_AREA, type Tile } from './tile.js';

class Pool {
  private readonly spare: ArrayBuffer[] = [];
  private lent: ArrayBuffer[] = [];
  private lentBefore: ArrayBuffer[] = [];

  constructor(private readonly bytes: number) {}

  take(): ArrayBuffer {
    const buffer = this.spare.pop() ?? new ArrayBuffer(this.bytes);
    this.lent.push(buffer);
    return buffer;
  }

  nextRound(): void {
    for (const buffer of this.lentBefore) this.spare.push(buffer);
    [this.lentBefore, this.lent] = [this.lent, []];
  }
}

/**
 * Memory for a preview that is drawn afresh at each move, where allocating costs more than drawing. What one round
 * takes is used again two rounds later, under a new identity. What the last two rounds took is never touched.
 */
export class Recycler {
  private readonly tiles = new Pool(4 * TILE_AREA);
  private readonly masks = new Pool(TILE_AREA);

  nextRound(): void {
    this.tiles.nextRound();
    this.masks.nextRound();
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
