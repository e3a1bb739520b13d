/** Eight tables of 256: table k gives the effect of a byte that k more bytes follow. */
const tables = new Int32Array(8 * 256);
for (let byte = 0; byte < 256; byte++) {
  let crc = byte;
  for (let bit = 1; bit <= 64; bit++) {
    crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    if (bit % 8 === 0) tables[(bit / 8 - 1) * 256 + byte] = crc;
  }
}

/** The effect of four bytes, the last of which belongs to the table at `start`. */
const effectOf = (word: number, start: number): number =>
  tables[start + 768 + (word & 255)] ^
  tables[start + 512 + ((word >>> 8) & 255)] ^
  tables[start + 256 + ((word >>> 16) & 255)] ^
  tables[start + (word >>> 24)];

export function crc32(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = -1;
  let at = 0;
  for (const end = bytes.length - 8; at <= end; at += 8) {
    crc = effectOf(crc ^ view.getInt32(at, true), 1024) ^ effectOf(view.getInt32(at + 4, true), 0);
  }
  for (; at < bytes.length; at++) crc = tables[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
