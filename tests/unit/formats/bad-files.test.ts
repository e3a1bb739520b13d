import { createContext, runInContext } from 'node:vm';
import { afterEach, expect, test, vi } from 'vitest';
import { checkFileSize } from '../../../src/document/checks/limits.js';
import { checkPicture } from '../../../src/document/checks/validation.js';
import { decodeImage } from '../../../src/formats/decode-image.js';
import { FormatError } from '../../../src/formats/format-error.js';
import { readContents } from '../../../src/formats/read-file.js';
import { checkJpeg, checkWebp } from '../../../src/formats/reading/photo-header.js';
import { UNHEARD } from '../../../src/formats/report.js';
import {
  apngFile,
  ase,
  BLUE,
  bmpFile,
  bytes,
  dataAddress,
  everyChunk,
  gifFile,
  GREEN,
  icoFile,
  piskelFile,
  pngChecksum,
  pngFile,
  pngOf,
  RED,
  riffPalette,
  seededRandom,
  u16,
  u32,
} from './fixtures.js';
import { read } from './reading.js';

afterEach(() => vi.unstubAllGlobals());

const palette = [RED, GREEN, BLUE];
const ramp = (length, below = 256) => Array.from({ length }, (_, at) => (at * 7) % below);
const layer = { frameCount: 2, base64PNG: dataAddress(pngOf(2, [RED, BLUE])) };

/** Each of these has an end that a reader can miss. */
const WHOLE = {
  PNG: pngOf(2, [RED, GREEN, BLUE, RED]),
  'interlaced PNG': pngFile({
    width: 2,
    height: 2,
    colorType: 3,
    interlace: 1,
    chunks: [
      ['PLTE', ramp(9)],
      ['tRNS', [1]],
    ],
    raw: [0, 1, 0, 2, 0, 1, 2],
  }),
  '16-bit PNG': pngFile({ width: 1, height: 1, colorType: 2, depth: 16, raw: [4, ...ramp(6)] }),
  BMP: bmpFile({ width: 8, height: 2, bits: 4, palette, data: ramp(8, 3) }),
  'BMP with bit fields': bmpFile({
    width: 2,
    height: 2,
    bits: 32,
    header: 108,
    compression: 3,
    extra: u32(255, 0xff00, 0xff0000),
    data: ramp(16),
  }),
  'RLE BMP': bmpFile({
    width: 4,
    height: 2,
    bits: 8,
    compression: 1,
    palette,
    data: [0, 3, 0, 1, 0, 0, 0, 0, 0, 2, 1, 0, 2, 1, 0, 1],
  }),
  GIF: gifFile(6, 6, [
    [0, 0, 6, 6, ramp(36, 4), { disposal: 3 }],
    [1, 1, 2, 1, [1, 0], { palette: [1, 2], transparent: 0, disposal: 2 }],
  ]),
  Aseprite: ase.file(
    { depth: 8, width: 4, height: 4 },
    [
      ase.oldPalette(palette),
      ase.palette(palette),
      ase.tileset(2, 1, 2, [0, 0, 1, 2]),
      ase.layer('g', { type: 1 }),
      ase.layer('a', { level: 1 }),
      ase.layer('t', { type: 2 }),
      ase.tags(),
      ase.cel({ layer: 1 }, 2, 1, [1, 2]),
      ase.tilemap({ layer: 2 }, 2, 1, [1, 0]),
    ],
    [ase.link({ layer: 2 }, 0), ase.rawCel({ layer: 1 }, 1, 1, [2])],
  ),
  Piskel: piskelFile({ fps: 8 }, [
    layer,
    { opacity: 1, chunks: [{ layout: [[0], [1]], base64PNG: layer.base64PNG }] },
  ]),
  'old Piskel': piskelFile({}, [{ frames: ['[["#ff0000"]]', [['rgba(1,2,3,0.5)']]] }], 1),
  'RIFF palette': riffPalette(palette),
  SVG: bytes(`<svg width="9" height="8px" viewBox="0 0 18 16"><style>.a>*{fill:hsl(9 80% 50%)}</style>
    <symbol id="s" viewBox="0 0 4 4"><circle cx="2" cy="2" r="1.5"/><rect width="3" height="2" rx="1"/></symbol>
    <g class="a" opacity=".5" transform="rotate(9 4 4)scale(1 2)" stroke="red" stroke-width="1.5">
    <path d="M1 1h5q2 1 3 4t1 2a3 2 10 0 1-6 0z"/><use href="#s" x="9" width="8"/></g>
    <polygon points="1,9 8,12 3,15" style="stroke:#00f8;stroke-linejoin:round"/></svg>`),
};
const OTHERS = {
  'Aseprite file with every kind of chunk': everyChunk,
  'animated PNG': apngFile(2, 1, [
    [0, 0, 2, [RED, GREEN], { disposal: 2 }],
    [1, 0, 1, [BLUE], { blend: 1, disposal: 1 }],
  ]),
  'ICO of a PNG': icoFile(WHOLE.PNG),
  'ICO of bitmaps': icoFile(
    bmpFile({ width: 2, height: 2, bits: 4, palette, data: u32(0x10, 0x40) }),
    bmpFile({ width: 1, height: 2, bits: 32, data: u32(-1, 0) }),
  ),
  'GIMP palette': bytes('GIMP Palette\nName: a\nChannels: RGBA\n1 2 3 4 one\n5 6 7 8\n'),
  'JASC palette': bytes('JASC-PAL\r\n0100\r\n2\r\n1 2 3\r\n4 5 6\r\n'),
  'hex palette': Buffer.from('\ufeffTitle\n; note\n#123, 0x445566\nFF778899\n', 'utf16le'),
  'ACT palette': bytes(ramp(768), [0, 16, 0, 1]),
};
const JPEG = bytes([
  0xff, 0xd8, 0xff, 0xc0, 0, 8, 8, 0, 2, 0, 3, 1, 0xff, 0xda, 0, 2, 9, 0xff, 0, 0xff, 0xd9,
]);
const WEBP = bytes('RIFF', u32(22), 'WEBPVP8X', u32(10, 0), [1, 0, 0, 1, 0, 0]);

const sandbox = createContext({});

/** Runs `task`, stopping it if it hangs. Gives what it threw, and the most bytes that it put in one typed array. */
function observe(task) {
  let largest = 0;
  for (const type of [Uint8Array, Uint8ClampedArray, Uint32Array, Int32Array]) {
    const construct = (_, parameters) => {
      if (typeof parameters[0] === 'number')
        largest = Math.max(largest, parameters[0] * type.BYTES_PER_ELEMENT);
      return new type(...parameters);
    };
    vi.stubGlobal(type.name, new Proxy(type, { construct }));
  }
  try {
    return { result: runInContext('task()', Object.assign(sandbox, { task }), { timeout: 30_000 }), largest };
  } catch (error) {
    return { error, largest };
  } finally {
    vi.unstubAllGlobals();
  }
}

const MEGABYTE = 2 ** 20;
const isRefusal = (error) =>
  error instanceof FormatError ||
  (error instanceof RangeError && /past the limit|sides must be/.test(error.message));

/** Whatever is read must be a picture that the editor can hold. */
function readSoundly(file) {
  const contents = readContents(file);
  if (contents.picture) checkPicture(contents.picture);
  return contents;
}

function mutated(file, random) {
  let copy = Buffer.from(file);
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const at = random(copy.length);
    const splice = (removed, added) =>
      (copy = bytes(copy.subarray(0, at), added, copy.subarray(at + removed)));
    [
      () => (copy[at] = random(256)),
      () => (copy[at] ^= 1 << random(8)),
      () => (copy[at] = [0, 1, 0x1f, 0x7f, 0x80, 0xff][random(6)]),
      () => splice(4, u32([0, 8192, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1][random(5)])),
      () => splice(1, ['null', '[]', '{}', '-1', '1e9', '.5', '"'][random(7)]),
      () => splice(random(9), copy.subarray(random(copy.length)).subarray(0, random(9))),
    ][random(6)]();
  }
  // With its checksums mended, the damage to a PNG reaches the code behind them.
  for (let at = 8; copy[0] === 0x89 && at + 12 <= copy.length;) {
    const end = at + 8 + copy.readUInt32BE(at);
    if (end + 4 <= copy.length) copy.set(pngChecksum(copy.subarray(at + 4, end)), end);
    at = end + 4;
  }
  return copy;
}

test.each([
  ...Object.entries({ ...WHOLE, ...OTHERS }).map(([name, file]) => [name, file, readSoundly]),
  ['JPEG header', JPEG, checkJpeg],
  ['WebP header', WEBP, (file) => checkWebp(file, UNHEARD)],
])('a mutated %s is read or refused, with no hang, huge allocation or stray error', (_, file, parse) => {
  parse(file);
  const random = seededRandom(1965);
  let refused = 0;
  for (let round = 0; round < Number(process.env.JAGGIES_MUTATIONS ?? 300); round++) {
    const mutant = mutated(file, random);
    const { result, error, largest } = observe(() => parse(mutant));
    const allowed = Math.max(MEGABYTE, result?.image?.data.length ?? 0);
    if ((error && !isRefusal(error)) || largest > allowed) {
      expect.fail(`${mutant.toString('hex')} took ${largest} bytes and gave ${error?.stack}`);
    }
    if (error) refused += 1;
  }
  expect(refused).toBeGreaterThan(0);
});

test.each(Object.entries(WHOLE))(
  '%s that is cut short is refused, or after a whole image noted',
  (_, file) => {
    const noted = [];
    for (let length = 0; length < file.length; length++) {
      const { result, error } = observe(() => read(file.subarray(0, length)));
      if (result) noted.push(result.losses);
      else
        expect(error).toSatisfy(
          () => error instanceof FormatError && (length < 12 || /truncated/.test(error.message)),
        );
    }
    expect(noted.length).toBeLessThanOrEqual(2);
    for (const losses of noted) expect(losses).toMatch(/no end marker/);
  },
);

test('what a PNG has past its last row is not inflated', () => {
  const { result, largest } = observe(() =>
    decodeImage(pngFile({ width: 1, height: 1, raw: Buffer.alloc(4e7) })),
  );
  expect([result.width, largest < MEGABYTE]).toEqual([1, true]);
});

test('a value of any wrong type in a Piskel file is read or refused', () => {
  const chunk = { layout: [[0], [1]], base64PNG: layer.base64PNG };
  const file = {
    modelVersion: 2,
    piskel: {
      name: 'a',
      width: 1,
      height: 1,
      fps: 1,
      hiddenFrames: [0],
      layers: [{ name: 'b', opacity: 1, chunks: [chunk] }, { ...layer }, { frames: [[['#fff']]] }],
    },
  };
  let tried = 0;
  const visit = (parent) => {
    for (const [key, value] of Object.entries(parent)) {
      for (parent[key] of [undefined, null, true, -1, 0.5, 1e12, '', 'x', [], [[]], {}, { toString: 1 }]) {
        const { error, result } = observe(() => readContents(Buffer.from(JSON.stringify(file))));
        expect(error ? isRefusal(error) : result.picture.frames.length > 0, `${key}: ${error?.stack}`).toBe(
          true,
        );
        tried += 1;
      }
      parent[key] = value;
      if (typeof value === 'object') visit(value);
    }
  };
  visit(file);
  expect(tried).toBeGreaterThan(250);
});

const dot = [0, 0, 1, 1, [0]];

test.each([
  ['a wide PNG', pngFile({ width: 16_385, height: 1, raw: [0] }), /16,384 pixels a side/],
  ['a vast PNG', pngFile({ width: 9000, height: 9000, raw: [0] }), /67 million pixels/],
  [
    'a vast BMP',
    bmpFile({ width: 2 ** 31 - 1, height: -(2 ** 31), bits: 24, data: [] }),
    /16,384 pixels a side/,
  ],
  ['a GIF of many frames', gifFile(1, 1, Array(4097).fill(dot)), /4,097 frames is past the limit of 4,096/],
  ['a GIF of large frames', gifFile(8192, 8192, Array(5).fill(dot)), /1 GiB/],
  [
    'an Aseprite file of many layers',
    ase.file({}, Array(257).fill(ase.layer('a'))),
    /257 layers is past the limit of 256/,
  ],
  [
    'an Aseprite file of many layers and frames',
    ase.file({}, Array(257).fill(ase.layer('a')), ...Array(4096).fill([])),
    /256 layers/,
  ],
  [
    'an Aseprite file of many frames',
    ase.file({}, [ase.layer('a')], ...Array(4096).fill([])),
    /4,096 frames/,
  ],
  ['a vast Aseprite cel', ase.file({}, [ase.layer('a'), ase.cel({}, 65_535, 65_535, [0])]), /1 GiB/],
  ['a Piskel file of many frames', piskelFile({}, [{ ...layer, frameCount: 1e9 }]), /4,096 frames/],
  [
    'a Piskel file of large frames',
    piskelFile({ width: 8192, height: 8192 }, [layer, layer, layer]),
    /1 GiB/,
  ],
  [
    'a PNG with too little for its size',
    pngFile({ width: 8192, height: 8192, raw: [0] }),
    /fewer pixels than it declares/,
  ],
  [
    'a BMP with too little for its size',
    bmpFile({ width: 8192, height: 8192, bits: 24, data: [0] }),
    /truncated/,
  ],
  [
    'a cel that inflates too far',
    ase.file({}, [ase.layer('a'), ase.cel({}, 1, 1, Buffer.alloc(4e6))]),
    /inflates past its declared size/,
  ],
  [
    'a run that goes too far',
    bmpFile({ width: 1, height: 1, bits: 8, compression: 1, palette, data: [200, 0, 0, 1] }),
    /past its declared size/,
  ],
  ['a PNG with a flipped bit', Buffer.from(WHOLE.PNG).fill(0x55, 45, 46), /IDAT chunk fails its checksum/],
  [
    'a BMP that holds a JPEG',
    bmpFile({ width: 1, height: 1, bits: 0, compression: 4, data: JPEG }),
    /BMP with JPEG compression is not supported/,
  ],
  ['a TIFF', bytes('II*\0', u16(8, 0)), /TIFF is not supported/],
  ['a JPEG', JPEG, /JPEG is not supported outside the editor/],
  ['other JSON', bytes('{"frames": {}}'), /not a Piskel file/],
  ['a later Piskel version', piskelFile({}, [layer], 3), /Version 3 .* not supported/],
  ['a palette', OTHERS['GIMP palette'], /a palette, not a picture/],
  ['an empty file', bytes(), /empty/],
])('%s is refused with its cause, before anything large is allocated', (_, file, message) => {
  const { error, largest } = observe(() => decodeImage(file));
  expect(error.message).toMatch(message);
  expect(largest).toBeLessThan(MEGABYTE);
});

test('a file may be 512 MiB and no more', () => {
  checkFileSize(512 * MEGABYTE);
  expect(() => checkFileSize(512 * MEGABYTE + 1)).toThrow(/limit of 512 MiB/);
});

test('a JPEG or WebP that is cut short or too large never reaches the browser', () => {
  expect(() => checkJpeg(JPEG.subarray(0, -1))).toThrow(/truncated/);
  expect(() => checkJpeg(Buffer.from(JPEG).fill(255, 7, 9))).toThrow(/3 × 65535 is past the limit/);
  expect(() => checkWebp(WEBP.subarray(0, -1), UNHEARD)).toThrow(/truncated/);
  expect(() => checkWebp(Buffer.from(WEBP).fill(1, 26, 27), UNHEARD)).toThrow(/65538 × 2 is past the limit/);
});
