import { ancestorsOf, layerTree, type LayerNode } from '../../document/layers/layer-tree.js';
import { indexOfId } from '../../document/lists.js';
import type { Picture } from '../../document/picture.js';
import type { FileReport } from '../report.js';
import { quoted } from '../text.js';
import { carriedBy, fromBase64 } from './carried.js';
import { BLENDS, CHUNK, HEADER_FLAG, LAYER_FLAG, LAYER_TYPE } from './codes.js';
import type { WrittenLayer } from './write-cels.js';
import { chunk, stringBytes, userDataChunks, type Chunk } from './write-chunks.js';
import { isAllTiles } from './write-tiles.js';

/** A file composes all its groups apart, or none. */
export function headerFlags(picture: Picture, report: FileReport): number {
  const { groups = [], layers, cels = {} } = picture;
  const { layerOpacity, isolatedGroups } = HEADER_FLAG;
  const { flags = 0 } = carriedBy(picture);
  if (groups.length === 0) return flags | layerOpacity;
  if (!groups.some(({ isolated }) => isolated)) return (flags & ~isolatedGroups) | layerOpacity;
  const raised = new Set(Object.keys(cels).flatMap((key) => (cels[key].z ? parseInt(key) : [])));
  for (const layer of layers.filter(({ id, blend }) => blend !== 'normal' || raised.has(id))) {
    const [parent] = ancestorsOf(picture, layer);
    if (parent && !parent.isolated)
      report.loss(
        `Group ${quoted(parent.name)} will be composed by itself, like the others, and may look different.`,
      );
  }
  return flags | isolatedGroups | layerOpacity;
}

function flagsOf(node: LayerNode): number {
  const { visible, editable, fixed, background, folded, reference } = LAYER_FLAG;
  const { item } = node;
  const own = node.children ? node.item.folded && folded : node.item.background && background;
  const { flags = own === background ? fixed : 0 } = carriedBy(item);
  const traced = !node.children && node.item.kind === 'reference' ? reference : 0;
  return flags | traced | (own || 0) | (item.visible ? visible : 0) | (item.locked ? 0 : editable);
}

/** The chunks of the layers and groups, and where each layer comes among them. */
export function layerChunks(
  picture: Picture,
  header: number,
  report: FileReport,
): { chunks: Chunk[]; layers: WrittenLayer[] } {
  const chunks: Chunk[] = [];
  const layers: WrittenLayer[] = [];
  const uuids = new Set<string | undefined>();
  let index = 0;

  function add(node: LayerNode, level: number): void {
    const { item } = node;
    const { userData, uuid, idleOpacity = 255 } = carriedBy(item);
    let type: number = LAYER_TYPE.group;
    let { opacity, blend } = item;
    let tileset = -1;
    if (!node.children) {
      const layer = node.item;
      const isTilemap = isAllTiles(picture, layer);
      type = isTilemap ? LAYER_TYPE.tilemap : LAYER_TYPE.image;
      tileset = indexOfId(picture.tilesets ?? [], layer.tileset ?? -1);
      if (layer.kind && layer.kind !== 'reference' && !isTilemap)
        report.loss(
          `The ${layer.kind === 'shapes' ? 'shapes' : 'tiles'} of ${quoted(item.name)} become pixels.`,
        );
      if (layer.background && opacity < 255) report.loss('A background has no opacity in Aseprite.');
      layers.push({ layer, index, isTilemap });
    } else if (!node.item.isolated)
      [opacity, blend] = [header & HEADER_FLAG.isolatedGroups ? 255 : idleOpacity, 'normal'];
    const own = chunk(CHUNK.layer, (body) => {
      body.u16(flagsOf(node), type, level, 0, 0, BLENDS.indexOf(blend));
      body.u8(Math.round(opacity)).zeros(3).bytes(stringBytes(item.name));
      if (type === LAYER_TYPE.tilemap) body.u32(tileset);
      // A new or copied layer has zeros, which stand for no UUID.
      const unique = fromBase64((!uuids.has(uuid) && uuid) || '').subarray(0, 16);
      if (header & HEADER_FLAG.uuids) body.bytes(unique).zeros(16 - unique.length);
    });
    uuids.add(uuid);
    chunks.push(own, ...userDataChunks(userData));
    index += 1;
    for (const child of node.children ?? []) add(child, level + 1);
  }

  for (const node of layerTree(picture)) add(node, 0);
  return { chunks, layers };
}
