import type { BlendMode } from '../pixels/blend.js';
import type { Color } from '../pixels/color.js';
import type { Point, Rect, Size } from '../pixels/rect.js';
import type { Shapes } from './live-shape.js';

// All of a picture but its pixels. Every field that format 1 lacks is optional.

/** What another editor's file held and we only carry, as JSON, under the name of its format. */
export type Extra = Readonly<Record<string, unknown>>;

/** What layers and groups have alike. No two of them share an id. */
export interface TreeItem {
  readonly id: number;
  readonly name: string;
  readonly visible: boolean;
  readonly locked: boolean;
  /** From 0 to 255. */
  readonly opacity: number;
  readonly blend: BlendMode;
  /** The group that it is in. */
  readonly parent?: number;
  readonly extra?: Extra;
}

/** An image of its own resolution, stretched over this box of the picture. The box may have fractions. */
export interface Reference extends Rect {
  /** Its surface has the `referenceKey` of this. */
  readonly image: number;
}

export interface Layer extends TreeItem {
  /** What it is made of, if not of painted pixels. */
  readonly kind?: 'shapes' | 'tilemap' | 'reference';
  /** What a reference layer shows in the frames whose cels have none of their own. */
  readonly reference?: Reference;
  /** The id of a tilemap's tileset. */
  readonly tileset?: number;
  /** The bottom layer alone may be the background, which is opaque. */
  readonly background?: boolean;
}

export interface Group extends TreeItem {
  readonly folded?: boolean;
  /** Its members are composed by themselves, and that is laid on with the group's opacity and blend mode. */
  readonly isolated?: boolean;
  /** Places a group with no layer in it: the id of the sibling that it lies on. With none it is the lowest. */
  readonly over?: number;
}

export interface Frame {
  readonly id: number;
  readonly ms: number;
  readonly extra?: Extra;
}

/** Names a cel: one layer of one frame. */
export interface CelAddress {
  readonly layerId: number;
  readonly frameId: number;
}

/** What a cel has for itself, even if it is linked. */
export interface CelInfo {
  /** The key of the image that linked cels share. Any other cel's image has the cel's own key. */
  readonly image?: string;
  /** From 0 to 255. */
  readonly opacity?: number;
  /** By how many layers it is raised in its frame. */
  readonly z?: number;
  readonly reference?: Reference;
  readonly extra?: Extra;
}

/** Tiles laid in a grid whose top left corner is at (x, y). It may reach past the canvas. */
export interface Tilemap extends Point {
  readonly kind: 'tilemap';
  readonly columns: number;
  readonly rows: number;
  /** Row by row, a tile's index plus its `TILE_FLIPS`. Tile 0 is empty. */
  readonly cells: readonly number[];
}

/** What an image has beside its canvas-sized surface. */
export interface ImageInfo {
  /** Where its surface of pixels beyond the canvas lies. */
  readonly outside?: Rect;
  /** What its pixels were made from. */
  readonly source?: Shapes | Tilemap;
}

export const TAG_DIRECTIONS = ['forward', 'reverse', 'ping-pong', 'ping-pong-reverse'] as const;

export interface Tag {
  readonly id: number;
  readonly name: string;
  /** The indices of its first and last frames. */
  readonly from: number;
  readonly to: number;
  readonly color: Color;
  readonly direction: (typeof TAG_DIRECTIONS)[number];
  /** How many times it plays; 0 is for ever. */
  readonly repeat: number;
  readonly extra?: Extra;
}

/** Where a slice is, from the frame at index `frame` on. Its centre and pivot count from its own corner. */
export interface SliceKey extends Rect {
  readonly frame: number;
  /** The middle of a nine-patch. */
  readonly center?: Rect;
  readonly pivot?: Point;
}

export interface Slice {
  readonly id: number;
  readonly name: string;
  readonly color?: Color;
  readonly keys: readonly SliceKey[];
  readonly extra?: Extra;
}

export interface Tileset {
  readonly id: number;
  readonly name: string;
  readonly tile: Size;
  /** How many tiles it has, the empty one included. */
  readonly count: number;
  /** The tiles from this index on came from painting pixels. Each goes when painting takes its last cell. */
  readonly draftsFrom?: number;
  readonly extra?: Extra;
}

/** Where lifted or pasted pixels hover: scaled to this box, then turned about its middle. */
export interface Floating extends Rect {
  /** The cel that they are stamped into. */
  readonly cel: CelAddress;
  /** Clockwise, in degrees. */
  readonly angle: number;
  /** Whether they are turned so that outlines stay clean. */
  readonly clean?: boolean;
  /** What they turn about, if not their middle. */
  readonly pivot?: Point;
  /** Where the surface lies that holds what else the cel has off the canvas. */
  readonly beyond?: Point;
}

/** Plain JSON, of which history and storage keep the differences. */
export interface Structure extends Size {
  /** All that has pixels, bottom first. Never empty. The layers of a group are next to each other. */
  readonly layers: readonly Layer[];
  readonly groups?: readonly Group[];
  /** Never empty. */
  readonly frames: readonly Frame[];
  /** How many times the whole animation plays, if not for ever. */
  readonly repeat?: number;
  readonly tags?: readonly Tag[];
  readonly palette: readonly Color[];
  /** The pixels hold indices into the palette: see `indexPixel`. */
  readonly indexed?: { readonly transparent: number };
  /** By `celKey`. */
  readonly cels?: Readonly<Record<string, CelInfo>>;
  /** By `imageKeyOf`. */
  readonly images?: Readonly<Record<string, ImageInfo>>;
  readonly slices?: readonly Slice[];
  readonly tilesets?: readonly Tileset[];
  /** One cell of the grid. */
  readonly grid?: Rect;
  readonly floating?: Floating;
  readonly extra?: Extra;
  /** No id from here up has been used. Ask `nextId`, which also looks at the lists. */
  readonly nextId?: number;
}
