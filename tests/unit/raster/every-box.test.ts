import { expect, test } from 'vitest';
import { scanConvert } from '../../../src/raster/scan-convert.js';
import { circle, inBox } from './shapes.js';

const MOST = 128;
const STRIDE = MOST + 2; // A border of one pixel all round.
const [EMPTY, INK, REACHED] = [0, 1, 2];
const SIDES = [-1, 1, -STRIDE, STRIDE];
const SIDES_AND_CORNERS = [...SIDES, -STRIDE - 1, -STRIDE + 1, STRIDE - 1, STRIDE + 1];
const grid = new Uint8Array(STRIDE * STRIDE);
const queue = new Int32Array(STRIDE * STRIDE);
const cell = (x, y) => (y + 1) * STRIDE + x + 1;

/** Marks all that can be reached over cells of one kind, and counts them. */
function flood(starts, kind, steps) {
  let count = 0;
  const reach = (at) => {
    if (grid[at] !== kind) return;
    grid[at] = REACHED;
    queue[count++] = at;
  };
  starts.forEach(reach);
  for (let i = 0; i < count; i++)
    for (let step = 0; step < steps.length; step++) reach(queue[i] + steps[step]);
  return count;
}

function spansOf(shape, id, fill) {
  const spans = [];
  scanConvert(
    shape,
    id,
    { fill },
    {
      pixel: (x, y) => spans.push({ left: x, right: x, y }),
      span: (left, right, y) => spans.push({ left, right, y }),
    },
  );
  return spans;
}

/** The first guarantee that the shape breaks. */
function faultOf(shape, id, width, height) {
  const outline = spansOf(shape, id, false);
  if (outline.some(({ left, right, y }) => left < 0 || right >= width || y < 0 || y >= height))
    return 'leaves its box';
  if (!outline.some(({ left }) => left === 0) || !outline.some(({ y }) => y === 0)) return 'misses a side';

  grid.fill(REACHED);
  for (let y = 0; y < height; y++) grid.fill(EMPTY, cell(0, y), cell(width, y));
  let inked = 0;
  for (const { left, right, y } of outline) {
    grid.fill(INK, cell(left, y), cell(right + 1, y));
    inked += right - left + 1;
  }
  for (const { left, right, y } of outline) {
    for (let x = left; x <= right; x++) {
      if (grid[cell(width - 1 - x, y)] !== INK || grid[cell(x, height - 1 - y)] !== INK)
        return 'is not symmetric';
    }
  }

  const corners = [cell(0, 0), cell(width - 1, 0), cell(0, height - 1), cell(width - 1, height - 1)];
  const outside = flood(corners, EMPTY, SIDES);
  const filled = spansOf(shape, id, true);
  if (filled.length !== height) return 'has a hole when filled';
  for (const { left, right, y } of filled) {
    if (grid.subarray(cell(left, y), cell(right + 1, y)).includes(REACHED)) return 'lets a fill through';
  }
  const area = filled.reduce((sum, { left, right }) => sum + right - left + 1, 0);
  if (area !== width * height - outside) return 'is not filled to its outline';
  if (flood([cell(outline[0].left, outline[0].y)], INK, SIDES_AND_CORNERS) !== inked) return 'is in pieces';
}

test.each(['midpoint', 'pixel-art'])('%s keeps its guarantees in every box up to 128 × 128', (id) => {
  const faults = [];
  for (let width = 1; width <= MOST; width++) {
    for (let height = 1; height <= MOST; height++) {
      const box = inBox(width, height);
      for (const shape of width === height ? [box, circle(box.cx, box.cy, box.rx)] : [box]) {
        const fault = faultOf(shape, id, width, height);
        if (fault) faults.push(`the ${width} × ${height} ${shape.kind} ${fault}`);
      }
    }
  }
  expect(faults).toEqual([]);
});
