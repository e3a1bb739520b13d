// The race against Skia: the same random shapes for both, into a transparent 1024².
import { newPicture } from '../../src/document/picture.js';
import { parseColor } from '../../src/pixels/color.js';
import { finish } from '../../src/pixels/work.js';
import { redrawing } from '../../src/tools/redrawing.js';
import { algorithms } from '../../src/raster/catalogue.js';
import { draw } from '../../src/raster/draw.js';

export { trueAreas } from '../unit/raster/area-oracle.js';

export const SIZE = 1024;
const COUNT = 40;
const PALETTE = ['#3366cc', '#dc3912', '#ff9900', '#109618', '#990099'];

let seed = 1965;
const between = (low, high) =>
  low + (((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8) % (high - low + 1));
const centreFor = (radius) => between(radius + 5, SIZE - 6 - radius);
const points = (length) => Array.from({ length }, () => ({ x: centreFor(0), y: centreFor(0) }));

const makers = {
  line: () => ({ kind: 'line', x0: centreFor(0), y0: centreFor(0), x1: centreFor(0), y1: centreFor(0) }),
  circle: (r = between(1, 250)) => ({ kind: 'circle', cx: centreFor(r), cy: centreFor(r), r }),
  ellipse: (rx = between(1, 250), ry = between(1, 250)) => ({
    kind: 'ellipse',
    cx: centreFor(rx),
    cy: centreFor(ry),
    rx,
    ry,
  }),
  bezier: () => ({ kind: 'bezier', points: points(4) }),
  polygon: () => ({ kind: 'polygon', points: points(5) }),
};

/** Each kind 1 wide, 8 wide and, if closed, filled. Every third shape has half-transparent ink. */
export const cases = Object.entries(makers).flatMap(([kind, make]) => {
  const shapes = Array.from({ length: COUNT }, () => make());
  const styles = { '1 wide': { width: 1 }, '8 wide': { width: 8 } };
  if (kind !== 'line' && kind !== 'bezier') styles.filled = { width: 1, fill: true };
  return Object.entries(styles).map(([style, options]) => ({
    name: `${kind}, ${style}`,
    algorithmKind: kind === 'circle' || kind === 'ellipse' ? kind : 'line',
    items: shapes.map((shape, i) => ({
      shape,
      options: { ...options, color: PALETTE[i % PALETTE.length] + (i % 3 === 2 ? '80' : 'ff') },
    })),
  }));
});

export const ids = [...new Set(algorithms.map(({ id }) => id))];

export const casesOf = (id) =>
  cases.filter(({ algorithmKind }) =>
    algorithms.some((known) => known.id === id && known.kind === algorithmKind),
  );

const image = { width: SIZE, height: SIZE, data: new Uint8ClampedArray(4 * SIZE * SIZE) };

/** Clears the image, and gives the work to be timed. */
export function byDraw(id, items, clear = true) {
  if (clear) image.data.fill(0);
  return () => items.forEach(({ shape, options }) => draw(image, shape, id, options));
}

const picture = newPicture({ width: SIZE, height: SIZE });
const focus = { layerId: picture.layers[0].id, frameId: picture.frames[0].id };
const drags = new Map();

/** What a shape tool does at each move of the hand: rasterizer, mask and ink, into a new picture's tiles. */
export function byEditor(id, items) {
  // A drag keeps its colour.
  const moves = items
    .toSorted((a, b) => a.options.color.localeCompare(b.options.color))
    .map(({ shape, options: { color, ...options } }) => {
      const key = JSON.stringify([id, color, options]);
      const context = {
        picture,
        focus,
        algorithm: id,
        options,
        color: parseColor(color),
        otherColor: 0,
        drawing: { tiled: false },
      };
      if (!drags.has(key)) drags.set(key, redrawing(context));
      return [drags.get(key), shape];
    });
  return () => moves.forEach(([drag, shape]) => finish(drag(shape)));
}

export const SMALL = 32;

/** The first two shapes of each case, a thirty-second of the size and in black, for the slow oracle. */
export const smallItems = cases.flatMap(({ items }) =>
  items.slice(0, 2).map(({ shape, options }) => ({
    shape: JSON.parse(JSON.stringify(shape), (_, value) =>
      typeof value === 'number' ? (value * SMALL) / SIZE : value,
    ),
    options: { ...options, color: '#000000' },
  })),
);

export function alphasByDraw({ shape, options }) {
  const data = new Uint8ClampedArray(4 * SMALL * SMALL);
  draw({ width: SMALL, height: SMALL, data }, shape, 'area-box', options);
  return data.filter((_, at) => at % 4 === 3);
}

/** A closed walk in steps of 3 pixels that turns at random, and back from the picture's edges. */
export function wanderingPath(count, variant) {
  let [x, y, angle] = [SIZE / 2, SIZE / 2, variant];
  const steps = Array.from({ length: count - 1 }, () => {
    angle += between(-50, 50) / 100;
    if (Math.max(Math.abs(x - SIZE / 2), Math.abs(y - SIZE / 2)) > SIZE / 2 - 8)
      angle = Math.atan2(SIZE / 2 - y, SIZE / 2 - x);
    return `${(x += 3 * Math.cos(angle)).toFixed(2)} ${(y += 3 * Math.sin(angle)).toFixed(2)}`;
  });
  return {
    shape: { kind: 'path', d: `M${SIZE / 2} ${SIZE / 2}L${steps.join(' ')}z` },
    options: { fill: true, color: PALETTE[0] },
  };
}
