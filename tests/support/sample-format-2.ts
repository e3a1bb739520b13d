// What the stored samples of format 2 hold. Never remake the samples: every later version must open them as they are.
import { structureOf } from '../../src/document/picture.js';
import { surfacePixel } from '../../src/pixels/surface.js';
import { factsOf, SAMPLE, SAMPLE_INK } from './sample-format-1.js';

const [RED, GREEN, BLUE, WHITE, BLACK] = [0xff0000ff, 0xff00ff00, 0xffff0000, 0xffffffff, 0xff000000];
const plain = { visible: true, locked: false, opacity: 255, blend: 'normal' };
const carried = (aseprite) => ({ extra: { aseprite } });
const userData = { text: 'Note <b>', color: RED, properties: 'CAAAAAAAAAA=' };
const lineOf = (id, geometry, more) => ({
  id,
  geometry,
  hard: 'bresenham',
  smooth: 'area-box',
  edges: 'hard',
  options: { width: 1 },
  ...more,
});
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));

const shapes = [
  lineOf(
    1,
    { kind: 'rectangle', x0: 2, y0: 2, x1: 8, y1: 6 },
    { name: 'Box', stroke: RED, fill: GREEN, crisp: true, axisX: 35, axisY: 33 },
  ),
  lineOf(2, { kind: 'line', x0: 66, y0: 10, x1: 73, y1: 10 }, { stroke: BLUE, crisp: true, tiled: true }),
  lineOf(
    3,
    { kind: 'circle', cx: 20, cy: 20, r: 4 },
    { stroke: RED, hard: 'midpoint', options: { width: 1, brush: 'round', pixelPerfect: true } },
  ),
  lineOf(4, { kind: 'ellipse', cx: 32, cy: 20, rx: 5, ry: 3 }, { fill: BLUE, hard: 'midpoint' }),
  lineOf(
    5,
    { kind: 'path', d: 'M0 0H8', rule: 'even-odd' },
    {
      stroke: BLACK,
      edges: 'smooth',
      matrix: [1, 0, 0, 1, 42, 20.5],
      options: { width: 1, cap: 'butt', join: 'miter', miterLimit: 4 },
    },
  ),
  lineOf(
    6,
    {
      kind: 'polyline',
      points: [
        { x: 10, y: 30, size: 1, opacity: 1 },
        { x: 14, y: 30, size: 1, opacity: 1 },
      ],
    },
    {
      stroke: GREEN,
      crisp: true,
      freehand: true,
      ink: {
        settings: { kind: 'dither', density: '50', twoColors: true },
        otherColor: GREEN,
        palette: [RED],
      },
    },
  ),
  lineOf(
    7,
    { kind: 'polygon', points: points([20, 30], [28, 30], [24, 38]), rule: 'nonzero' },
    { fill: RED },
  ),
  lineOf(8, { kind: 'bezier', points: points([30, 30], [34, 38], [38, 30]) }, { stroke: RED }),
  lineOf(9, { kind: 'spline', points: points([40, 30], [44, 38], [48, 30]) }, { stroke: RED }),
  lineOf(10, { kind: 'fit', points: points([50, 30], [54, 34], [58, 38]), degree: 1 }, { stroke: RED }),
  lineOf(11, { kind: 'samples', runs: [points([10, 42], [14, 42])] }, { stroke: RED }),
  lineOf(
    12,
    { kind: 'path', d: 'M-0.5 -0.5H3.5V5.5H-0.5Z' },
    {
      fill: BLACK,
      matrix: [1, 0, 0, 1, 30, 44],
      text: { text: 'A', font: 'Blocks', size: 10, align: 'left', spacing: 0, leading: 0, kerning: true },
    },
  ),
];

const everything = {
  width: 70,
  height: 66,
  layers: [
    { id: 1, name: 'Paper', ...plain, background: true },
    { id: 2, name: 'Ink', ...plain, blend: 'hue', parent: 10, ...carried({ flags: 16, uuid: 'AAAA' }) },
    { id: 3, name: 'Shapes', ...plain, kind: 'shapes', parent: 10 },
    { id: 4, name: 'Map', ...plain, kind: 'tilemap', tileset: 13, parent: 11 },
    {
      id: 5,
      name: 'Photo',
      ...plain,
      kind: 'reference',
      reference: { image: 5, x: -1.5, y: 0.25, width: 40.5, height: 20 },
    },
  ],
  groups: [
    { id: 10, name: 'Inner', ...plain, opacity: 200, parent: 11, folded: true, isolated: true },
    { id: 11, name: 'Outer', ...plain, ...carried({ idleOpacity: 0, userData }) },
    { id: 12, name: 'Empty', ...plain, over: 1 },
  ],
  frames: [
    { id: 6, ms: 100 },
    { id: 7, ms: 250, ...carried({ chunks: [{ type: 0x7777, body: 'AQID' }] }) },
    { id: 8, ms: 40 },
  ],
  repeat: 3,
  tags: [
    { id: 14, name: 'run & "jump"', from: 1, to: 2, color: BLUE, direction: 'ping-pong', repeat: 2 },
    {
      id: 15,
      name: 'idle',
      from: 0,
      to: 0,
      color: RED,
      direction: 'forward',
      repeat: 0,
      ...carried({ userData }),
    },
  ],
  palette: [RED, GREEN, BLUE, 0x80102030],
  cels: {
    '2:6': { image: 'link-17' },
    '2:7': { image: 'link-17', opacity: 128, z: -1 },
    '2:8': carried({ box: { x: 0, y: 0, width: 9, height: 9 }, bounds: 'AAAA' }),
    '4:6': carried({ earlyMasks: true }),
    '5:8': { reference: { image: 5, x: 2, y: 2, width: 6, height: 4 }, ...carried({ entries: [1] }) },
  },
  images: {
    'link-17': { outside: { x: -3, y: 4, width: 3, height: 1 } },
    '3:6': { source: { kind: 'shapes', shapes } },
    '4:6': {
      source: { kind: 'tilemap', x: -2, y: 0, columns: 5, rows: 1, cells: [2, 1, 0x10001, 0x20001, 0x40001] },
    },
  },
  slices: [
    {
      id: 16,
      name: 'button',
      color: GREEN,
      keys: [
        { frame: 0, x: 1, y: 2, width: 9, height: 8, center: { x: 2, y: 2, width: 5, height: 4 } },
        { frame: 2, x: 3, y: 2, width: 9, height: 8, pivot: { x: 4, y: 7 } },
      ],
      ...carried({ userData }),
    },
  ],
  tilesets: [
    {
      id: 13,
      name: 'Ground',
      tile: { width: 2, height: 2 },
      count: 3,
      draftsFrom: 2,
      ...carried({ baseIndex: 0, origin: 'AAAAAAAAAAA=', tiles: [{}, userData, {}] }),
    },
  ],
  grid: { x: 1, y: 2, width: 8, height: 6 },
  floating: {
    cel: { layerId: 2, frameId: 8 },
    ...{ x: 3, y: 4, width: 1, height: 1, angle: 90 },
    clean: true,
    pivot: { x: 3.5, y: 4.5 },
    beyond: { x: 72, y: 0 },
  },
  ...carried({ grey: false, pixelRatio: [1, 2], colorNames: { 0: 'Red' }, userData }),
  nextId: 20,
};

const indexed = {
  width: 8,
  height: 4,
  layers: [
    { id: 1, name: 'Pixels', ...plain },
    { id: 2, name: 'Shapes', ...plain, kind: 'shapes' },
  ],
  frames: [{ id: 1, ms: 100 }],
  palette: [RED, BLUE, RED, BLUE],
  indexed: { transparent: 1 },
  images: {
    '2:1': {
      source: {
        kind: 'shapes',
        shapes: [
          lineOf(
            1,
            { kind: 'rectangle', x0: 4, y0: 0, x1: 7, y1: 3 },
            { stroke: RED, strokeEntry: 2, fill: BLUE, fillEntry: 3, crisp: true },
          ),
        ],
      },
    },
  },
  nextId: 3,
};

/**
 * By name: the structure at each step after the blank one, and [x, y, pixel] of each surface at all of them. The
 * steps differ in keys, in ids and their order, and in runs.
 */
export const SAMPLES = {
  'Everything <2>': {
    steps: [
      {
        ...everything,
        frames: everything.frames.toReversed(),
        tags: everything.tags.slice(1),
        palette: [RED, BLUE, 0x80102030],
        repeat: 1,
      },
      everything,
    ],
    pixels: {
      '1:6': [[69, 65, WHITE]],
      '1:7': [[69, 65, WHITE]],
      '1:8': [[69, 65, WHITE]],
      'link-17': [[69, 65, 0x80102030]],
      'outside-link-17': [[0, 0, RED]],
      '2:8': [[3, 4, GREEN]],
      '3:6': [
        [2, 2, RED],
        [3, 3, GREEN],
        [67, 63, RED],
        [3, 10, BLUE],
        [24, 20, RED],
        [32, 20, BLUE],
        [45, 20, 0x80000000],
        [12, 30, GREEN],
        [33, 49, BLACK],
      ],
      '4:6': [
        [1, 0, RED],
        [2, 0, RED],
        [5, 1, RED],
        [6, 1, RED],
      ],
      'tileset-13': [
        [3, 0, RED],
        [4, 0, BLUE],
      ],
      'reference-5': [[2, 1, BLUE]],
      floating: [[0, 0, GREEN]],
      'floating-mask': [[0, 0, WHITE]],
      under: [[3, 4, BLUE]],
      'under-outside': [[0, 0, RED]],
      selection: [[3, 4, WHITE]],
    },
  },
  Indexed: {
    steps: [indexed],
    pixels: {
      '1:1': [
        [0, 0, 0xff000000],
        [1, 0, 0xff000002],
        [2, 0, 0],
      ],
      '2:1': [
        [4, 0, 0xff000002],
        [5, 1, 0xff000003],
      ],
    },
  },
};

/** The format 1 sample after one more step, made by format 2: this tag was added. */
export const ADDED_TAG = {
  id: 3,
  name: 'later',
  from: 0,
  to: 1,
  color: RED,
  direction: 'reverse',
  repeat: 0,
};

export const CHANGED_KEYS = { 'tool-pencil': ['P'], 'tool-polyline': [] };

/** Visits every step of the sample that `document` holds, and hands `same` what is found and what should be. */
export async function checkSample(document, same) {
  const { steps, pixels } = SAMPLES[document.head.value.name];
  const check = (structure) => {
    const { picture } = document.head.value;
    const probed = [...picture.surfaces].map(([key, surface]) => [
      key,
      pixels[key]?.map(([x, y]) => [x, y, surfacePixel(surface, x, y)]),
    ]);
    same(structureOf(picture), structure);
    same(Object.fromEntries(probed), pixels);
  };
  check(steps.at(-1));
  await document.goTo(0);
  same(document.head.value.picture.surfaces.size, 0);
  for (const [index, structure] of steps.entries()) {
    await document.goTo(index + 1);
    check(structure);
  }
}

/** Likewise for the picture whose history has steps of both formats. */
export async function checkMixedSample(document, same) {
  same(document.head.value.picture.tags, [ADDED_TAG]);
  for (const step of [2, 0, 1, 3]) {
    await document.goTo(step);
    same(factsOf(document.head.value).pixels['2:1'] ?? [0, 0, 0], SAMPLE_INK[step]);
  }
  same([factsOf(document.head.value), document.head.value.picture.tags], [SAMPLE, undefined]);
  await document.goTo(4);
  same(document.head.value.picture.tags, [ADDED_TAG]);
}
