// Draws the pictures in docs/algorithms.md with the built library: npm run build && node scripts/algorithm-pictures.js
import { mkdirSync, writeFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { algorithms, draw } from '../dist/lib/index.js';
import { FrameBuffer, magnify } from '../dist/lib/pixels/frame-buffer.js';

const FOLDER = new URL('../docs/images/algorithms/', import.meta.url);
const [WIDTH, HEIGHT, SCALE] = [46, 19, 6];
const [INK, OTHER_INK] = ['#1b1f27', '#c2410c'];

const line = (x0, y0, x1, y1) => ({ kind: 'line', x0, y0, x1, y1 });
const scenes = {
  line: [[line(1, 1, 25, 5)], [line(1, 4, 24, 17)], [line(1, 8, 4, 17)], [line(30, 15, 42, 6), { width: 3 }]],
  circle: [
    [{ kind: 'circle', cx: 9, cy: 9, r: 8 }],
    [{ kind: 'circle', cx: 8.5, cy: 8.5, r: 2.5 }, { fill: true }],
  ],
  ellipse: [[{ kind: 'ellipse', cx: 32, cy: 9, rx: 12, ry: 6 }]],
};

/** What an option changes is drawn first, in the other ink, so that the default shows on top of it. */
const variants = { cartesian: { axis: 'auto' } };

function picture(entries) {
  const image = new FrameBuffer(WIDTH, HEIGHT);
  image.data.fill(255);
  for (const { id, kind } of entries) {
    for (const [shape, options] of scenes[kind]) {
      if (variants[id]) draw(image, shape, id, { ...options, ...variants[id], color: OTHER_INK });
      draw(image, shape, id, { ...options, color: INK });
    }
  }
  return encode(magnify(image, SCALE), { zlib: { level: 9 } });
}

// An id's circle and ellipse share a picture.
const nameOf = ({ id, kind }) => `${kind === 'line' ? 'line' : 'round'}-${id}.png`;
mkdirSync(FOLDER, { recursive: true });
for (const name of new Set(algorithms.map(nameOf))) {
  writeFileSync(new URL(name, FOLDER), picture(algorithms.filter((entry) => nameOf(entry) === name)));
}
