const WORDS = 4096;

/** The plane folded onto a square of 256 × 256 pixels, sixteen to a word. */
const wordOf = (x: number, y: number): number => ((y & 252) << 4) | ((x >> 2) & 63);
const bitOf = (x: number, y: number): number => 1 << (((y & 3) << 2) | (x & 3));

/** Tells cheaply which pixels certainly came only once. A word's lower half says "seen", and its upper "seen again". */
export class RepeatFilter {
  private readonly words = new Int32Array(WORDS);
  private isClear = true;

  clear(): void {
    if (!this.isClear) this.words.fill(0);
    this.isClear = true;
  }

  note(x: number, y: number): void {
    const word = this.words[wordOf(x, y)];
    this.words[wordOf(x, y)] = word | bitOf(x, y) | ((word & bitOf(x, y)) << 16);
    this.isClear = false;
  }

  mayRepeat(x: number, y: number): boolean {
    return ((this.words[wordOf(x, y)] >> 16) & bitOf(x, y)) !== 0;
  }
}
