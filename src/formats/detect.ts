import { hasText } from './binary/byte-reader.js';
import { decodeText } from './text.js';

type Test = (bytes: Uint8Array) => boolean;

const startsWith =
  (...signatures: string[]): Test =>
  (bytes) =>
    signatures.some((signature) => hasText(bytes, signature));
const riff =
  (form: string): Test =>
  (bytes) =>
    hasText(bytes, 'RIFF') && hasText(bytes, form, 8);

/** TGA has no signature, so every field of its header must make sense. */
function isTga(bytes: Uint8Array): boolean {
  const [mapped, type, depth, descriptor] = [bytes[1], bytes[2] & ~8, bytes[16], bytes[17]];
  const mapIsSound =
    mapped === 1
      ? [15, 16, 24, 32].includes(bytes[7])
      : mapped === 0 && type !== 1 && hasText(bytes, '\0\0\0\0', 3);
  const hasArea = !hasText(bytes, '\0\0', 12) && !hasText(bytes, '\0\0', 14);
  return (
    type >= 1 && type <= 3 && mapIsSound && hasArea && [8, 15, 16, 24, 32].includes(depth) && descriptor < 64
  );
}

const tests = {
  PNG: startsWith('\x89PNG'),
  GIF: startsWith('GIF87a', 'GIF89a'),
  // The high bytes of the header's size tell it from text that starts with these letters.
  BMP: (bytes) =>
    hasText(bytes, 'BM') && (bytes.length < 18 ? bytes.includes(0) : hasText(bytes, '\0\0', 16)),
  Aseprite: (bytes) => hasText(bytes, '\xe0\xa5', 4) && bytes[3] < 0x20,
  zip: startsWith('PK\x03\x04', 'PK\x05\x06'),
  JPEG: (bytes) => hasText(bytes, '\xff\xd8\xff') && bytes[3] >= 0xc0,
  WebP: riff('WEBP'),
  'RIFF palette': riff('PAL '),
  TIFF: startsWith('II*\0', 'MM\0*'),
  'Photoshop (PSD)': startsWith('8BPS'),
  // Godot's compressed container. Later versions write a zip.
  Pixelorama: startsWith('GCPF'),
  XCF: startsWith('gimp xcf '),
  PDF: startsWith('%PDF-'),
  QOI: startsWith('qoif'),
  'Adobe Swatch Exchange': startsWith('ASEF\0'),
  'AVIF, HEIC or MP4': (bytes) => bytes[0] === 0 && hasText(bytes, 'ftyp', 4),
  SVG: (bytes) => /^\s*<(\?xml|!--|!DOCTYPE svg|(\w+:)?svg)/.test(decodeText(bytes.subarray(0, 1024)).text),
  // A TTF's signature is weak, so the tag of its first table must follow.
  font: (bytes) =>
    startsWith('\0\x01\0\0\0', 'true\0', 'OTTO\0')(bytes)
      ? /^[A-Za-z][\w/ ]{3}$/.test(String.fromCharCode(...bytes.subarray(12, 16)))
      : startsWith('wOFF', 'wOF2', 'ttcf')(bytes),
  // The last three are weak, and an ACT palette may start with any bytes: hence the fields after each signature.
  ICO: (bytes) =>
    hasText(bytes, '\0\0\x01\0') &&
    bytes[4] > 0 &&
    bytes[5] === 0 &&
    hasText(bytes, '\0\0', 20) &&
    bytes[18] + bytes[19] > 0,
  PCX: (bytes) =>
    bytes[0] === 10 &&
    [0, 2, 3, 4, 5].includes(bytes[1]) &&
    bytes[2] <= 1 &&
    [1, 2, 4, 8].includes(bytes[3]) &&
    bytes[5] <= bytes[9] &&
    bytes[7] <= bytes[11],
  TGA: isTga,
} satisfies Record<string, Test>;

export type Signature = keyof typeof tests;

/** How many of a file's first bytes `detect` needs. */
export const SIGNATURE_BYTES = 1024;

/** The format that a file's first bytes name. Text formats and ACT palettes have no signature. */
export const detect = (bytes: Uint8Array): Signature | undefined =>
  (Object.keys(tests) as Signature[]).find((name) => tests[name](bytes));
