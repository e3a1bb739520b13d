import * as v from 'valibot';
import { blendModes } from '../../pixels/blend.js';
import { LIMITS } from './limits.js';
import { shapesSource } from './live-shape-schema.js';
import { between, celAddress, color, count, finite, idList, integer, point, rect, side } from './schemas.js';
import { TAG_DIRECTIONS, type Structure } from '../structure.js';

const extra = v.optional(v.record(v.string(), v.unknown()));
const flag = v.optional(v.boolean());

/** The box of a surface. */
const box = v.pipe(
  v.object({ x: finite, y: finite, width: side, height: side }),
  v.check(({ width, height }) => width * height <= LIMITS.pixels),
);

const extent = v.pipe(finite, v.gtValue(0));
const reference = v.optional(v.object({ image: count, x: finite, y: finite, width: extent, height: extent }));

const treeItem = {
  name: v.string(),
  visible: v.boolean(),
  locked: v.boolean(),
  opacity: between(0, 255),
  blend: v.picklist(blendModes),
  parent: v.optional(count),
  extra,
};

const layer = {
  ...treeItem,
  kind: v.optional(v.picklist(['shapes', 'tilemap', 'reference'])),
  reference,
  tileset: v.optional(count),
  background: flag,
};

const group = { ...treeItem, folded: flag, isolated: flag, over: v.optional(count) };

const frame = { ms: between(0, Number.MAX_SAFE_INTEGER), extra };

const tag = {
  name: v.string(),
  from: count,
  to: count,
  color,
  direction: v.picklist(TAG_DIRECTIONS),
  repeat: count,
  extra,
};

const slice = {
  name: v.string(),
  color: v.optional(color),
  keys: v.array(
    v.object({ ...rect.entries, frame: count, center: v.optional(rect), pivot: v.optional(point) }),
  ),
  extra,
};

const tileset = {
  name: v.string(),
  tile: v.object({ width: side, height: side }),
  count: v.pipe(count, v.minValue(1), v.maxValue(LIMITS.tiles)),
  draftsFrom: v.optional(v.pipe(count, v.minValue(1))),
  extra,
};

const tilemap = v.pipe(
  v.object({
    kind: v.literal('tilemap'),
    ...point.entries,
    columns: count,
    rows: count,
    cells: v.array(count),
  }),
  v.check(({ columns, rows, cells }) => cells.length === columns * rows),
);

const cel = v.object({
  image: v.optional(v.pipe(v.string(), v.regex(/^link-\d+$/))),
  opacity: v.optional(between(0, 255)),
  z: v.optional(integer),
  reference,
  extra,
});

const image = v.object({
  outside: v.optional(box),
  source: v.optional(v.variant('kind', [shapesSource, tilemap])),
});

type Rule = readonly [name: string, schema: v.GenericSchema];

/** For each field that is a record, what a message calls it and what each of its entries may hold. */
export const RECORD_RULES = {
  cels: ['The list of cels', cel],
  images: ['The list of images', image],
} satisfies Record<string, Rule>;

/** For each other field, what a message calls it and what it may hold. */
export const FIELD_RULES: Record<
  Exclude<keyof Structure, 'width' | 'height' | keyof typeof RECORD_RULES>,
  Rule
> = {
  layers: ['The list of layers', idList(layer, 1)],
  groups: ['The list of groups', v.optional(idList(group))],
  frames: ['The list of frames', idList(frame, 1)],
  repeat: ['The number of repeats', v.optional(count)],
  tags: ['The list of tags', v.optional(idList(tag))],
  palette: ['The palette', v.array(color)],
  indexed: ['The transparent index', v.optional(v.object({ transparent: v.pipe(count, v.maxValue(255)) }))],
  slices: ['The list of slices', v.optional(idList(slice))],
  tilesets: ['The list of tilesets', v.optional(idList(tileset))],
  grid: [
    'The grid',
    v.optional(
      v.object({
        ...point.entries,
        width: v.pipe(count, v.minValue(1)),
        height: v.pipe(count, v.minValue(1)),
      }),
    ),
  ],
  floating: [
    'The floating selection',
    v.optional(
      v.intersect([
        box,
        v.object({
          angle: finite,
          clean: v.optional(v.boolean()),
          pivot: v.optional(v.object({ x: finite, y: finite })),
          cel: celAddress,
          beyond: v.optional(point),
        }),
      ]),
    ),
  ],
  extra: ['What was carried from another editor', extra],
  nextId: ['The next id', v.optional(count)],
};
