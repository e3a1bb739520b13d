import { rgba, type Color } from '../../pixels/color.js';
import { ByteReader, hasText } from '../binary/byte-reader.js';

const ACT_TABLE = 768;

export function readRiffPalette(bytes: Uint8Array): Color[] {
  const reader = new ByteReader(bytes, 'RIFF palette');
  reader.skip(12);
  while (!hasText(reader.bytes(4), 'data')) {
    const size = reader.u32();
    reader.skip(size + (size % 2));
  }
  reader.skip(6); // The chunk's size and the palette's version.
  return Array.from({ length: reader.u16() }, () => {
    const [r, g, b] = reader.bytes(4);
    return rgba(r, g, b);
  });
}

/**
 * Photoshop's colour table: 256 colours, then perhaps how many count and which is transparent.
 * Only its length tells it, so this gives nothing for bytes that cannot be one.
 */
export function tryReadAct(bytes: Uint8Array): Color[] | undefined {
  if (bytes.length !== ACT_TABLE && bytes.length !== ACT_TABLE + 4) return undefined;
  const tail = new ByteReader(bytes.subarray(ACT_TABLE), 'ACT', false);
  const [count, transparent] = tail.left > 0 ? [tail.u16() || 256, tail.u16()] : [256, -1];
  if (count > 256) return undefined;
  return Array.from({ length: count }, (_, i) =>
    rgba(bytes[3 * i], bytes[3 * i + 1], bytes[3 * i + 2], i === transparent ? 0 : 255),
  );
}
