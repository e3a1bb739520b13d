// Lists all that an Aseprite file says, from the specification and with none of the code under test.
import assert from 'node:assert/strict';
import { inflateSync } from 'node:zlib';

function fields(bytes) {
  let at = 0;
  const take = (count) => {
    assert(at + count <= bytes.length, 'a field lies past the end of its chunk');
    return bytes.subarray(at, (at += count));
  };
  const read = {
    take,
    byte: () => take(1)[0],
    word: () => take(2).readUInt16LE(),
    short: () => take(2).readInt16LE(),
    dword: () => take(4).readUInt32LE(),
    long: () => take(4).readInt32LE(),
    string: () => take(read.word()).toString(),
    rest: () => take(bytes.length - at),
    list: (count, item) => Array.from({ length: count }, item),
    unused: (count) =>
      assert(
        take(count).every((byte) => byte === 0),
        'reserved bytes are not zero',
      ),
    end: () => assert.equal(at, bytes.length, 'bytes are left over'),
  };
  return read;
}

/** RGBA as text. Where alpha is 0 the colour does not count. */
export const asSeen = (data) =>
  Buffer.from(data.map((byte, at) => (data[at | 3] === 0 ? 0 : byte))).toString('base64');

const inflated = (bytes, size, depth) => {
  const data = inflateSync(bytes);
  assert.equal(data.length, size);
  return depth === 32 ? asSeen(data) : data.toString('base64');
};

function layer({ word, byte, unused, string, dword, take }, { flags }) {
  const head = { flags: word(), type: word(), level: word() };
  take(4);
  const look = { blend: word(), opacity: byte() };
  unused(3);
  const name = string();
  return { ...head, ...look, name, tileset: head.type === 2 && dword(), uuid: flags & 4 && [...take(16)] };
}

function cel({ word, short, byte, unused, dword, list, rest }, { depth }) {
  const head = { layer: word(), x: short(), y: short(), opacity: byte() };
  const [type, z] = [word(), short()];
  unused(5);
  if (type === 1) return { ...head, z, link: word() };
  const [width, height] = [word(), word()];
  if (type === 0) return { ...head, z, width, height, pixels: rest().toString('base64') };
  if (type === 2)
    return { ...head, z, width, height, pixels: inflated(rest(), (width * height * depth) / 8, depth) };
  const masks = [word(), ...list(4, dword)];
  unused(10);
  return { ...head, z, width, height, masks, tiles: inflated(rest(), 4 * width * height) };
}

function tags({ word, byte, unused, list, string, take }) {
  const count = word();
  unused(8);
  return list(count, () => {
    const tag = { from: word(), to: word(), direction: byte(), repeat: word() };
    unused(6);
    return { ...tag, color: [...take(4)].slice(0, 3), name: string() };
  });
}

function slice({ dword, long, unused, string, list }) {
  const [count, flags] = [dword(), dword()];
  unused(4);
  const size = 5 + (flags & 1 ? 4 : 0) + (flags & 2 ? 2 : 0);
  return { flags, name: string(), keys: list(count, () => list(size, long)) };
}

function tileset({ dword, word, short, unused, string, take }, { depth }) {
  const head = { id: dword(), flags: dword(), count: dword(), width: word(), height: word(), base: short() };
  unused(14);
  const [name, origin] = [string(), head.flags & 1 && [...take(8)]];
  return {
    ...head,
    name,
    origin,
    pixels: inflated(take(dword()), (head.count * head.width * head.height * depth) / 8),
  };
}

function palette({ dword, word, unused, take, string, list }) {
  const [size, first, last] = list(3, dword);
  unused(8);
  const entries = list(last - first + 1, () => {
    const [isNamed, color] = [word() & 1, [...take(4)]];
    return isNamed ? [...color, string()] : color;
  });
  return { size, first, entries };
}

function oldPalette({ word, byte, take, list }) {
  assert.equal(word(), 1);
  const [first, size] = [byte(), byte() || 256];
  return { size, first, entries: list(size, () => [...take(3), 255]) };
}

/** User data is listed with what it belongs to, so the order of the other chunks does not count. */
function frame(read, sprite) {
  assert.equal(read.word(), 0xf1fa);
  const [few, ms] = [read.word(), read.word()];
  read.unused(2);
  const listed = { ms, cels: [], others: {} };
  let owners = [sprite];
  const add = (list, ...items) => list.push(...(owners = items));
  for (let left = read.dword() || few; left > 0; left--) {
    const chunk = fields(read.take(read.dword() - 4));
    const type = chunk.word();
    if (type === 0x2004) add(sprite.layers, layer(chunk, sprite));
    else if (type === 0x2005) add(listed.cels, cel(chunk, sprite));
    else if (type === 0x2006) listed.cels.at(-1).bounds = chunk.rest().toString('hex');
    else if (type === 0x2018) add(sprite.tags, ...tags(chunk));
    else if (type === 0x2022) add(sprite.slices, slice(chunk));
    else if (type === 0x2023) {
      add(sprite.tilesets, tileset(chunk, sprite));
      owners.push(...(owners[0].tiles = chunk.list(owners[0].count, () => ({}))));
    } else if (type === 0x2019) listed.palette = palette(chunk);
    else if (type === 0x0004) listed.palette = [listed.palette, oldPalette(chunk)].find(Boolean);
    else if (type === 0x2020) owners.shift().userData = chunk.rest().toString('hex');
    else listed.others[type] = chunk.rest().toString('hex');
    chunk.end();
  }
  read.end();
  return listed;
}

/** Throws on any size, count or reserved field that breaks the specification. */
export function listAseprite(bytes) {
  const read = fields(Buffer.from(bytes));
  const { dword, word, short, byte, unused, take, list } = read;
  assert.deepEqual([dword(), word()], [bytes.length, 0xa5e0]);
  const count = word();
  const sprite = { width: word(), height: word(), depth: word(), flags: dword() };
  take(2);
  unused(8);
  sprite.transparent = take(6)[0];
  Object.assign(sprite, { ratio: [byte() || 1, byte() || 1], grid: [short(), short(), word(), word()] });
  unused(84);
  Object.assign(sprite, { layers: [], tags: [], slices: [], tilesets: [] });
  sprite.frames = list(count, () => frame(fields(take(dword() - 4)), sprite));
  read.end();
  return sprite;
}
