/** Sample number `index` of a row that packs samples of 1, 2, 4 or 8 bits, high bits first. */
export const sampleAt = (row: Uint8Array, index: number, bits: number): number =>
  (row[(index * bits) >> 3] >> (8 - bits - ((index * bits) & 7))) & ((1 << bits) - 1);

/** Packs samples that way into the zeroed bytes of `target`, from offset `at`. */
export function packSamples(samples: Uint8Array, bits: number, target: Uint8Array, at: number): void {
  if (bits === 8) return target.set(samples, at);
  for (let i = 0; i < samples.length; i++) {
    target[at + ((i * bits) >> 3)] |= samples[i] << (8 - bits - ((i * bits) & 7));
  }
}
