import { hasText } from './byte-reader.js';

type Test = (bytes: Uint8Array) => boolean;

const startsWith =
  (...signatures: string[]): Test =>
  (bytes) =>
    signatures.some((signature) => hasText(bytes, signature));
const riff =
  (form: string): Test =>
  (bytes) =>
    hasText(bytes, 'RIFF') && hasText(bytes, form, 8);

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
  Photoshop: startsWith('8BPS'),
  XCF: startsWith('gimp xcf '),
  PDF: startsWith('%PDF-'),
  QOI: startsWith('qoif'),
  'Adobe Swatch Exchange': startsWith('ASEF\0'),
  'AVIF, HEIC or MP4': (bytes) => bytes[0] === 0 && hasText(bytes, 'ftyp', 4),
  'SVG or XML': startsWith('<svg', '<?xml'),
} satisfies Record<string, Test>;

export type Signature = keyof typeof tests;

/** How many of a file's first bytes `detect` needs. */
export const SIGNATURE_BYTES = 32;

/** The format that a file's first bytes name. Text formats and ACT palettes have no signature. */
export const detect = (bytes: Uint8Array): Signature | undefined =>
  (Object.keys(tests) as Signature[]).find((name) => tests[name](bytes));
