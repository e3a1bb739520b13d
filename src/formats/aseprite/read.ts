import { alterCels } from '../../document/frames/cels.js';
import { withLayerTree } from '../../document/layers/layer-tree.js';
import { checkDecodedPixels } from '../../document/checks/limits.js';
import { newFrame, type Picture } from '../../document/picture.js';
import { withSlices } from '../../document/slices.js';
import type { Slice, Structure, Tag } from '../../document/structure.js';
import { withTags } from '../../document/frames/tags.js';
import { tilesetKey } from '../../document/tiles/tileset.js';
import { TRANSPARENT } from '../../pixels/color.js';
import type { Layered } from '../contents.js';
import { UNHEARD, type FileReport } from '../report.js';
import { quoted } from '../text.js';
import { carrying } from './carried.js';
import type { AseSlice, AseTag } from './chunks.js';
import { HEADER_FLAG } from './codes.js';
import { pixelsByIndex, readCels } from './read-cels.js';
import { readTree } from './read-layers.js';
import { unpackTileset } from './read-tiles.js';
import { withSharedReferences } from './references.js';
import { readSprite, type Sprite } from './sprite.js';

/** Its colour is that of its user data, in the files that have any. */
function tagOf({ userData, ...tag }: AseTag, id: number, lastFrame: number, report: FileReport): Tag {
  const to = Math.min(tag.to, lastFrame);
  const from = Math.min(tag.from, to);
  if (from !== tag.from || to !== tag.to)
    report.loss(`Tag ${quoted(tag.name)} is cut to the frames that there are.`);
  return { ...tag, id, from, to, color: userData?.color ?? tag.color, ...carrying({ userData }) };
}

function sliceOf({ name, keys, userData: { color, ...rest } = {} }: AseSlice, id: number): Slice {
  const userData = Object.keys(rest).length > 0 ? rest : undefined;
  const ordered = keys.toSorted((a, b) => a.frame - b.frame);
  return { id, name, keys: ordered, ...(color !== undefined && { color }), ...carrying({ userData }) };
}

/** A picture has one palette, so indices can stand for its colours only if the file's never changes. */
function colorModeOf(sprite: Sprite, report: FileReport): Pick<Structure, 'palette' | 'indexed'> {
  const { palette, frames, transparent } = sprite;
  if (sprite.pixelBytes > 1) return { palette };
  if (frames.every(({ lookup }) => lookup === frames[0].lookup))
    return { palette: palette.length > 0 ? palette : [TRANSPARENT], indexed: { transparent } };
  report.loss(
    'Its palette changes between frames, so it is no longer indexed: each frame keeps its own colours.',
  );
  return { palette };
}

function spriteFields(sprite: Sprite, report: FileReport): Pick<Structure, 'grid' | 'extra'> {
  const { grid, pixelRatio, userData, colorNames, frames } = sprite;
  const isSquare = pixelRatio.includes(0) || pixelRatio[0] === pixelRatio[1];
  if (!isSquare) report.loss(`Its ${pixelRatio.join(':')} pixels are shown square.`);
  const carried = carrying({
    flags: sprite.flags & ~HEADER_FLAG.layerOpacity || undefined,
    grey: sprite.pixelBytes === 2 || undefined,
    pixelRatio: isSquare ? undefined : pixelRatio,
    colorNames: Object.keys(colorNames).length > 0 ? colorNames : undefined,
    chunks: frames[0].chunks.length > 0 ? frames[0].chunks : undefined,
    userData,
  });
  return { ...(grid.width * grid.height > 0 && { grid }), ...carried };
}

export function readAseprite(bytes: Uint8Array, report: FileReport = UNHEARD): Layered {
  const sprite = readSprite(bytes);
  const { width, height, pixelBytes } = sprite;
  let lastId = sprite.layers.length;
  const newId = (): number => ++lastId;

  const frames = sprite.frames.map(({ ms, chunks }, index) => ({
    ...newFrame(newId(), ms || undefined),
    ...carrying({ chunks: index > 0 && chunks.length > 0 ? chunks : undefined }),
  }));
  const fields = { ...colorModeOf(sprite, report), ...spriteFields(sprite, report) };
  let picture: Picture = { width, height, layers: [], frames, ...fields, surfaces: new Map() };
  picture = withTags(
    picture,
    sprite.tags.map((tag) => tagOf(tag, newId(), frames.length - 1, report)),
  );
  picture = withSlices(
    picture,
    sprite.slices.map((slice) => sliceOf(slice, newId())),
  );

  checkDecodedPixels(
    sprite.tilesets.reduce((sum, { width, height }) => sum + Math.max(width * height, 65_536), 0),
  );
  const lookup = pixelsByIndex(sprite, picture, sprite.frames[0].lookup);
  const tilesets = sprite.tilesets.map((packed) => unpackTileset(packed, newId(), pixelBytes, lookup));
  const tilesetIds = new Map(sprite.tilesets.map(({ id }, index) => [id, tilesets[index].tileset.id]));
  if (tilesets.length > 0) picture = { ...picture, tilesets: tilesets.map(({ tileset }) => tileset) };

  const structure = withLayerTree(picture, readTree(sprite, tilesetIds, report));
  picture = alterCels(structure, (tables) => {
    for (const { tileset, surface } of tilesets) tables.surfaces.set(tilesetKey(tileset.id), surface);
    readCels(sprite, structure, tilesets, tables, newId, report);
  });
  return { picture: { ...withSharedReferences(picture), nextId: newId() } };
}
