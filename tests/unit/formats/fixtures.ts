// Builds files from their specifications, with none of the code under test.
import { deflateSync, gzipSync } from 'node:zlib';
import { GifWriter } from 'omggif';

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];

/** Joins bytes, lists of bytes and Latin-1 text. */
export const bytes = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))),
  );
export const u16 = (...values) => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
export const u32 = (...values) => values.flatMap((value) => u16(value, value >>> 16));
const be32 = (value) => u32(value).reverse();
const zeros = (count) => Buffer.alloc(count);

export const imageOf = (width, pixels) => ({
  width,
  height: pixels.length / width,
  data: Uint8ClampedArray.from(pixels.flat()),
});
export const pixelsOf = (data) =>
  Array.from({ length: data.length / 4 }, (_, at) => [...data.slice(4 * at, 4 * at + 4)]);

/** Packs samples of any width, high bits first. */
export function packBits(samples, bits) {
  const text = samples.map((sample) => sample.toString(2).padStart(bits, '0')).join('');
  return (text.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

/** A gzip ends with the CRC that PNG uses. */
export const pngChecksum = (body) => [...gzipSync(body).subarray(-8, -4)].reverse();
export const pngChunk = (type, body) => bytes(be32(body.length), type, body, pngChecksum(bytes(type, body)));

export const pngFile = ({ width, height, depth = 8, colorType = 6, interlace = 0, chunks = [], raw }) =>
  bytes(
    '\x89PNG\r\n\x1a\n',
    pngChunk('IHDR', bytes(be32(width), be32(height), [depth, colorType, 0, 0, interlace])),
    ...chunks.map(([type, body]) => pngChunk(type, body)),
    pngChunk('IDAT', deflateSync(Buffer.from(raw))),
    pngChunk('IEND', []),
  );

export const pngOf = (width, pixels) =>
  pngFile({
    width,
    height: pixels.length / width,
    raw: pixels.flatMap((pixel, at) => (at % width === 0 ? [0, ...pixel] : pixel)),
  });

/** `extra` follows the first 40 bytes of the header: bit fields, for one. */
export function bmpFile({
  width,
  height,
  bits,
  compression = 0,
  header = 40,
  extra = [],
  palette = [],
  data,
}) {
  const isCore = header === 12;
  const fields = isCore
    ? bytes(u32(12), u16(width, height, 1, bits))
    : bytes(u32(header, width, height), u16(1, bits), u32(compression, 0, 0, 0, palette.length, 0), extra);
  const info = bytes(fields, zeros(124)).subarray(0, header === 40 ? fields.length : header);
  const table = palette.flatMap(([r, g, b]) => (isCore ? [b, g, r] : [b, g, r, 0]));
  const start = 14 + info.length + table.length;
  return bytes('BM', u32(start + data.length, 0, start), info, table, data);
}

/** Written by omggif. The palette is red, green, blue and black. A frame is [x, y, width, height, indices, options]. */
export function gifFile(width, height, frames) {
  const file = [];
  const writer = new GifWriter(file, width, height, { palette: [0xff0000, 0x00ff00, 0x0000ff, 0] });
  for (const frame of frames) writer.addFrame(...frame);
  return Buffer.from(file.slice(0, writer.end()));
}

const aseChunk = (type, ...parts) => bytes(u32(bytes(...parts).length + 6), u16(type), ...parts);
const aseString = (text) => bytes(u16(Buffer.byteLength(text)), Buffer.from(text));
const aseCel = ({ layer = 0, x = 0, y = 0, opacity = 255, z = 0 }, type, ...parts) =>
  aseChunk(0x2005, u16(layer, x, y), [opacity], u16(type, z), zeros(5), ...parts);

export const ase = {
  file(
    { width = 2, height = 1, depth = 32, flags = 1, transparent = 0, durations = [], more = [] },
    ...frames
  ) {
    const body = bytes(
      ...frames.map((chunks, index) =>
        bytes(
          u32(bytes(...chunks).length + 16),
          u16(0xf1fa, chunks.length, durations[index] ?? 100, 0),
          u32(0),
          ...chunks,
        ),
      ),
    );
    const header = bytes(
      u32(body.length + 128),
      u16(0xa5e0, frames.length, width, height, depth),
      u32(flags),
      u16(100),
      zeros(8),
      [transparent],
      more,
    );
    return bytes(header, zeros(128 - header.length), body);
  },
  layer: (name, { flags = 3, type = 0, level = 0, blend = 0, opacity = 255, uuid = [] } = {}) =>
    aseChunk(
      0x2004,
      u16(flags, type, level, 0, 0, blend),
      [opacity, 0, 0, 0],
      aseString(name),
      type === 2 ? u32(0) : [],
      uuid,
    ),
  cel: (place, width, height, data) => aseCel(place, 2, u16(width, height), deflateSync(Buffer.from(data))),
  rawCel: (place, width, height, data) => aseCel(place, 0, u16(width, height), data),
  link: (place, frame) => aseCel(place, 1, u16(frame)),
  tilemap: (place, width, height, words) =>
    aseCel(
      place,
      3,
      u16(width, height, 32),
      u32(2 ** 29 - 1, 2 ** 31, 2 ** 30, 2 ** 29),
      zeros(10),
      deflateSync(Buffer.from(u32(...words))),
    ),
  tileset(count, width, height, data) {
    const packed = deflateSync(Buffer.from(data));
    return aseChunk(
      0x2023,
      u32(0, 6, count),
      u16(width, height, 1),
      zeros(14),
      aseString(''),
      u32(packed.length),
      packed,
    );
  },
  palette: (colors) =>
    aseChunk(
      0x2019,
      u32(colors.length, 0, colors.length - 1),
      zeros(8),
      ...colors.map((color) => [0, 0, ...color]),
    ),
  oldPalette: (colors) =>
    aseChunk(0x0004, u16(1), [0, colors.length], ...colors.map((color) => color.slice(0, 3))),
  /** Each is [name, from, to, direction]. */
  tags: (list = [['walk', 0, 0, 0]]) =>
    aseChunk(
      0x2018,
      u16(list.length),
      zeros(8),
      ...list.map(([name, from, to, direction]) =>
        bytes(u16(from, to), [direction], zeros(12), aseString(name)),
      ),
    ),
};

const userText = (text) => aseChunk(0x2020, u32(1), aseString(text));
const uuid = (byte) => Buffer.alloc(16, byte);

/** Indexed, 4 × 4, with 2:1 pixels and a grid. */
export const everyChunk = ase.file(
  {
    width: 4,
    height: 4,
    depth: 8,
    flags: 7,
    transparent: 2,
    more: [0, 0, 0, 3, 0, 2, 1, ...u16(-1, 2, 3, 4)],
  },
  [
    aseChunk(0x2008, u32(1), zeros(8), u32(1), [2], zeros(7), aseString('maker/extension')),
    aseChunk(0x2007, u16(2, 0), zeros(12), u32(3), 'icc'),
    aseChunk(0x7777, 'from the future'),
    aseChunk(
      0x2019,
      u32(3, 0, 2),
      zeros(8),
      [0, 0, ...RED],
      [1, 0, ...RED],
      aseString('rosé'),
      [0, 0, 0, 0, 255, 9],
    ),
    aseChunk(0x2020, u32(7), aseString('sprite'), GREEN, u32(22, 1, 1, 1), aseString('a'), u16(1), [1]),
    ase.tileset(2, 1, 2, [2, 2, 1, 0]),
    ...['set', 'tile 0', 'tile 1'].map(userText),
    aseChunk(0x2018, u16(1), zeros(8), u16(0, 1), [3], u16(5), zeros(6), [0, 0, 255, 0], aseString('walk')),
    aseChunk(0x2020, u32(3), aseString('tag'), BLUE),
    ase.layer('ground', { flags: 15, uuid: uuid(1) }),
    ase.layer('empty', { type: 1, flags: 35, uuid: uuid(2) }),
    ase.layer('group', { type: 1, blend: 1, opacity: 99, uuid: uuid(3) }),
    userText('of the group'),
    ase.layer('inside', { level: 1, flags: 17, blend: 13, uuid: uuid(4) }),
    ase.layer('photo', { flags: 67, uuid: uuid(5) }),
    ase.layer('map', { type: 2, uuid: uuid(6) }),
    aseChunk(
      0x2022,
      u32(2, 3, 0),
      aseString('door'),
      u32(0, -1, 0, 3, 3, 1, 1, 1, 1, 0, 2),
      u32(1, ...zeros(10)),
    ),
    aseChunk(0x2020, u32(3), aseString('slice'), RED),
    ase.cel({}, 1, 1, [2]),
    ase.cel({ layer: 3, x: -2, y: 3, opacity: 40, z: -2 }, 4, 2, [2, 1, 0, 2, 2, 2, 1, 2]),
    userText('of the cel'),
    ase.cel({ layer: 4 }, 1, 1, [1]),
    aseChunk(0x2006, u32(1, 0, 0, 0x18000, 0x18000), zeros(16)),
    ase.tilemap({ layer: 5, x: -1 }, 2, 1, [2 ** 30 + 1, 2 ** 31 + 1]),
  ],
  [ase.link({ layer: 3, x: -2, y: 3, opacity: 40, z: 1 }, 0), ase.link({ layer: 5, x: -1 }, 0)],
);

export const dataAddress = (png) => `data:image/png;base64,${png.toString('base64')}`;

export const piskelFile = (fields, layers, modelVersion = 2) =>
  Buffer.from(
    JSON.stringify({
      modelVersion,
      piskel: { width: 1, height: 1, ...fields, layers: layers.map((layer) => JSON.stringify(layer)) },
    }),
  );

export const riffPalette = (colors) =>
  bytes(
    'RIFF',
    u32(16 + 4 * colors.length),
    'PAL data',
    u32(4 + 4 * colors.length),
    u16(0x300, colors.length),
    colors.flatMap(([r, g, b]) => [r, g, b, 0]),
  );

/** The same numbers from 0 up to `below` for the same seed. */
export function seededRandom(seed) {
  return (below) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

/** RGBA. A frame is [x, y, width, pixels, { delay, disposal, blend }]. With `poster`, the file's own image is no frame. */
export function apngFile(width, height, frames, { plays = 0, poster } = {}) {
  const rows = (across, pixels) => pixels.flatMap((pixel, at) => (at % across === 0 ? [0, ...pixel] : pixel));
  let sequence = 0;
  const control = ([x, y, across, pixels, { delay = [1, 10], disposal = 0, blend = 0 } = {}]) => [
    'fcTL',
    bytes(...[sequence++, across, pixels.length / across, x, y, delay[0] * 65_536 + delay[1]].map(be32), [
      disposal,
      blend,
    ]),
  ];
  const chunks = [['acTL', bytes(be32(frames.length), be32(plays))], ...(poster ? [] : [control(frames[0])])];
  const file = pngFile({ width, height, chunks, raw: rows(width, poster ?? frames[0][3]) });
  const later = frames
    .slice(poster ? 0 : 1)
    .flatMap((frame) => [
      control(frame),
      ['fdAT', bytes(be32(sequence++), deflateSync(Buffer.from(rows(frame[2], frame[3]))))],
    ]);
  return bytes(
    file.subarray(0, -12),
    ...later.map(([type, body]) => pngChunk(type, body)),
    file.subarray(-12),
  );
}

/** Each image is a PNG, or a BMP of twice the height with the mask after its pixels. */
export function icoFile(...images) {
  const parts = images.map((image) => (image[0] === 0x42 ? image.subarray(14) : image));
  let offset = 6 + 16 * parts.length;
  const entries = parts.map(({ length }) => bytes(zeros(8), u32(length, (offset += length) - length)));
  return bytes(u16(0, 1, parts.length), ...entries, ...parts);
}
