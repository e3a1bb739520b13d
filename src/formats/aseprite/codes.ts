import type { BlendMode } from '../../pixels/blend.js';

// The numbers of Aseprite's specification.

export const FILE_MAGIC = 0xa5e0;
export const FRAME_MAGIC = 0xf1fa;

export const CHUNK = {
  oldPalette: 0x0004,
  oldestPalette: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  celExtra: 0x2006,
  tags: 0x2018,
  palette: 0x2019,
  userData: 0x2020,
  slice: 0x2022,
  tileset: 0x2023,
} as const;

export const isPaletteChunk = (type: number): boolean =>
  type === CHUNK.palette || type === CHUNK.oldPalette || type === CHUNK.oldestPalette;

export const HEADER_FLAG = { layerOpacity: 1, isolatedGroups: 2, uuids: 4 } as const;
export const LAYER_FLAG = {
  visible: 1,
  editable: 2,
  fixed: 4,
  background: 8,
  folded: 32,
  reference: 64,
} as const;
export const LAYER_TYPE = { image: 0, group: 1, tilemap: 2 } as const;
export const CEL_TYPE = { raw: 0, linked: 1, compressed: 2, tilemap: 3 } as const;
export const TILESET_FLAG = { external: 1, embedded: 2, zeroIsEmpty: 4 } as const;
export const SLICE_FLAG = { center: 1, pivot: 2 } as const;
export const USER_FLAG = { text: 1, color: 2, properties: 4 } as const;

/** What each bit of a tilemap's word means, unless its cel says otherwise. */
export const TILE_MASKS = { index: 0x1fffffff, x: 0x80000000, y: 0x40000000, diagonal: 0x20000000 };

/** Those of the first versions that had tilemaps. */
export const EARLY_TILE_MASKS = { ...TILE_MASKS, x: TILE_MASKS.diagonal, diagonal: TILE_MASKS.x };

/** By Aseprite's number. */
export const BLENDS =
  `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light
  difference exclusion hue saturation color luminosity addition subtract divide`.split(/\s+/) as BlendMode[];
