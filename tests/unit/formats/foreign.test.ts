import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { read } from './reading.js';

const zipOf = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, Uint8Array.of(1)])));
const hex = (digits) => Buffer.from(digits, 'hex');

// The TGA and PCX headers are for a 2 × 2 picture: true colour, run-length coded, and with a colour map.
test.each([
  ['TGA', hex('000002000000000000000000020002002008ff0000ff')],
  ['TGA', hex('00000a000000000000000000020002001800810000ff')],
  ['TGA', hex('000101000002001800000000020002000800000000ff')],
  ['PCX', hex('0a050108000000000100010064006400')],
  ['Photoshop (PSD)', Buffer.from('8BPS\0\x01')],
  ['Krita', zipOf('mimetype', 'maindoc.xml')],
  ['Pixelorama', zipOf('data.json', 'mimetype')],
  ['Pixelorama', Buffer.from('GCPF\x02\0\0\0')],
  ['Pyxel Edit', zipOf('docData.json', 'layer0.png')],
  ['Pyxel', zipOf('pyxel_resource.toml')],
])('a %s file is refused by that name, with what to export instead', (format, file) =>
  expect(() => read(file)).toThrow(`${format} is not supported. Export it as PNG`),
);

test.each(['000000', '000002000000', '0000010001000000', '0a0501'])(
  'an ACT palette that starts with %s is not taken for a picture',
  (start) => expect(read(Buffer.concat([hex(start)], 768)).colors).toHaveLength(256),
);
