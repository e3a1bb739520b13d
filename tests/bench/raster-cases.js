// The drawing benchmarks themselves. The same code runs in Node and in the browser.
import * as zingl from 'bresenham-zingl';
import { draw } from '../../src/raster/draw.js';

const SIZE = 1024;
const COUNT = 5000;
const ROUNDS = 15;
/** Timed a batch at a time, so that a busy machine spoils few of the samples. */
const BATCH = 500;
const options = { color: '#3366cc' };
const [RED, GREEN, BLUE] = [0x33, 0x66, 0xcc];

const data = new Uint8ClampedArray(SIZE * SIZE * 4);
const pixels = new Uint32Array(data.buffer);
const image = { width: SIZE, height: SIZE, data };

let seed = 1965;
const between = (low, high) =>
  low + (((seed = (Math.imul(seed, 1664525) + 1013904223) | 0) >>> 8) % (high - low + 1));
const many = (make) => Array.from({ length: COUNT }, make);

// All lie inside the picture, since the peer does not clip.
const centreFor = (radius) => between(radius + 1, SIZE - 2 - radius);
const lines = many(() => ({
  kind: 'line',
  x0: centreFor(0),
  y0: centreFor(0),
  x1: centreFor(0),
  y1: centreFor(0),
}));
const circles = many(() => between(1, 250)).map((r) => ({
  kind: 'circle',
  cx: centreFor(r),
  cy: centreFor(r),
  r,
}));
const ellipses = many(() => [between(1, 250), between(1, 250)]).map(([rx, ry]) => ({
  kind: 'ellipse',
  cx: centreFor(rx),
  cy: centreFor(ry),
  rx,
  ry,
}));

function store(x, y) {
  pixels[y * SIZE + x] = 0xffcc6633 | 0;
}

/** Source-over on an opaque backdrop. The peer passes how clear the pixel is, from 0 to 255. */
function blend(x, y, clear) {
  const at = 4 * (y * SIZE + x);
  const share = 1 - clear / 255;
  data[at] += (RED - data[at]) * share;
  data[at + 1] += (GREEN - data[at + 1]) * share;
  data[at + 2] += (BLUE - data[at + 2]) * share;
}

const ours = (id) => (shapes) => {
  for (const shape of shapes) draw(image, shape, id, options);
};

function nativeStrokes() {
  const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(0, 0, SIZE, SIZE);
  context.strokeStyle = options.color;
  return (shapes) => {
    for (const { x0, y0, x1, y1 } of shapes) {
      context.beginPath();
      context.moveTo(x0 + 0.5, y0 + 0.5);
      context.lineTo(x1 + 0.5, y1 + 0.5);
      context.stroke();
    }
    context.getImageData(0, 0, 1, 1); // Makes the canvas do the work now.
  };
}

function cases(inBrowser) {
  const against = 'bresenham-zingl';
  const wu = { work: '5,000 wu lines, blended', shapes: lines, ours: ours('wu') };
  return [
    {
      work: '5,000 bresenham lines',
      against,
      target: inBrowser ? 1.5 : 1.1,
      shapes: lines,
      ours: ours('bresenham'),
      peer(shapes) {
        for (const { x0, y0, x1, y1 } of shapes) zingl.line(x0, y0, x1, y1, store);
      },
    },
    {
      work: '5,000 midpoint circles',
      against,
      target: 1.2,
      shapes: circles,
      ours: ours('midpoint'),
      peer(shapes) {
        for (const { cx, cy, r } of shapes) zingl.circle(cx, cy, r, store);
      },
    },
    {
      work: '5,000 midpoint ellipses',
      against,
      target: 1.2,
      shapes: ellipses,
      ours: ours('midpoint'),
      peer(shapes) {
        for (const { cx, cy, rx, ry } of shapes) zingl.ellipse(cx, cy, rx, ry, store);
      },
    },
    {
      ...wu,
      against: `${against} lineAA`,
      target: 2.5,
      peer(shapes) {
        for (const { x0, y0, x1, y1 } of shapes) zingl.lineAA(x0, y0, x1, y1, blend);
      },
    },
    {
      ...wu,
      work: '5,000 wu lines, blended on a transparent backdrop',
      against: `${against} lineAA`,
      target: 2.5,
      backdrop: 0,
      peer(shapes) {
        for (const { x0, y0, x1, y1 } of shapes) zingl.lineAA(x0, y0, x1, y1, blend);
      },
    },
    ...(inBrowser ? [{ ...wu, against: 'native canvas strokes', target: 1, peer: nativeStrokes() }] : []),
  ];
}

function timed(run, shapes) {
  const start = performance.now();
  run(shapes);
  return performance.now() - start;
}

/** Runs ours and the peer in turns, and adds up each one's best time for each batch. */
export function measure(inBrowser) {
  return cases(inBrowser).map(({ shapes, ours, peer, backdrop = 255, ...row }) => {
    const batches = Array.from({ length: COUNT / BATCH }, (_, i) => shapes.slice(i * BATCH, (i + 1) * BATCH));
    const best = [ours, peer].map(() => batches.map(() => Infinity));
    for (let round = 0; round < ROUNDS; round++) {
      [ours, peer].forEach((run, side) => {
        data.fill(backdrop);
        batches.forEach((batch, i) => (best[side][i] = Math.min(best[side][i], timed(run, batch))));
      });
    }
    const [oursMs, peerMs] = best.map((times) => times.reduce((sum, ms) => sum + ms));
    return { ...row, where: inBrowser ? 'Chromium' : 'Node', oursMs, peerMs, ratio: peerMs / oursMs };
  });
}
