import * as v from 'valibot';
import { color, count, rect } from '../../document/checks/schemas.js';
import type { Extra } from '../../document/structure.js';

// What a file holds that we do not edit waits in `extra.aseprite`, of the thing that it belongs to.

const base64 = v.pipe(
  v.string(),
  v.check((text) => text.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(text.replace(/={1,2}$/, ''))),
);

/** Its properties stay as the file had them. */
const userData = v.partial(v.object({ text: v.string(), color, properties: base64 }));

const carriedSchema = v.partial(
  v.object({
    userData,
    /** Of the header, a layer or a tileset, where they are not those that we would write. */
    flags: count,
    /** Of the sprite or a frame, whole: the colour profile, external files, later palettes and any that we do not know. */
    chunks: v.array(v.object({ type: count, body: base64 })),
    grey: v.boolean(),
    pixelRatio: v.tuple([count, count]),
    /** By index. */
    colorNames: v.record(v.string(), v.string()),
    uuid: base64,
    /** A group's, in a file in which it has no effect. */
    idleOpacity: count,
    /** A cel's, where it is not the least that holds its pixels. */
    box: rect,
    /** The chunk with a cel's precise bounds. */
    bounds: base64,
    /** Those of the palette that a reference uses, though earlier ones have the same colours. */
    entries: v.array(count),
    /** A tilemap cel has `EARLY_TILE_MASKS`. */
    earlyMasks: v.boolean(),
    /** The number that a tileset's first tile is shown with. */
    baseIndex: v.number(),
    /** Which tileset of which external file it is a copy of. */
    origin: base64,
    /** The user data of each tile. */
    tiles: v.array(userData),
  }),
);

export type UserData = v.InferOutput<typeof userData>;
export type Carried = v.InferOutput<typeof carriedSchema>;

/** The `extra` field for what is carried, or no field if that is nothing. */
export function carrying(carried: Carried): { extra?: Extra } {
  const fields = Object.entries(carried).filter(([, value]) => value !== undefined);
  return fields.length > 0 ? { extra: { aseprite: Object.fromEntries(fields) } } : {};
}

/** Nothing, if what came back from storage or a project is not what we put there. */
export function carriedBy(owner: { readonly extra?: Extra } | undefined): Carried {
  const carried = owner?.extra?.aseprite;
  return carried !== undefined && v.is(carriedSchema, carried) ? carried : {};
}

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

export const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
