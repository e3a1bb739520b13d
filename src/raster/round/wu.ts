import type { Job } from '../algorithm.js';
import { columnsOf, rowsOf, within } from '../range.js';
import { ColumnRuns } from '../runs/column-runs.js';
import { asEllipse, type Circle, type Ellipse } from '../shape.js';
import { forCirclesAndEllipses } from './both-kinds.js';
import { halfChord, turningPoint } from './equation.js';

const transpose = ({ cx, cy, rx, ry }: Ellipse): Ellipse => ({
  kind: 'ellipse',
  cx: cy,
  cy: cx,
  rx: ry,
  ry: rx,
});

/** Half the width of the inside in row y, or −1 if the row misses it. */
const insideReach = ({ cy, rx, ry }: Ellipse, y: number): number =>
  Math.abs(y - cy) > ry ? -1 : halfChord(y - cy, ry, rx);

/**
 * In each column of the flat top and bottom, the pixels that straddle the curve share its ink. With `steep`, x and y
 * change places, and the rows of the sides do. A centre may lie anywhere, so each arc is worked out, not mirrored.
 */
function shadeArcs(shape: Circle | Ellipse, steep: boolean, { width, fill, clip, sink, observe }: Job): void {
  const ellipse = asEllipse(shape);
  const { cx, cy, rx, ry } = steep ? transpose(ellipse) : ellipse;
  const [columns, rows] = steep ? [rowsOf(clip), columnsOf(clip)] : [columnsOf(clip), rowsOf(clip)];
  const reach = (width + 1) / 2;
  const turnX = turningPoint(rx, ry);
  const turnY = turningPoint(ry, rx);

  // So small a curve may cross no column or row before it turns. Its trace is then the nearest column.
  const missesAll = Math.ceil(cx) - cx > turnX && (shape.kind === 'circle' || Math.ceil(cy) - cy > turnY);
  const traced = missesAll && !steep ? Math.ceil(cx) - cx : turnX;

  const solids = width > 1 ? [new ColumnRuns(sink, width + 2), new ColumnRuns(sink, width + 2)] : undefined;

  /** The normal at the 45° point parts the columns' pixels from the rows'. A fill has its own. */
  function isShaded(x: number, y: number, exact: number): boolean {
    const pastTurn = Math.abs(x - cx) - turnX - (Math.abs(y - cy) - turnY);
    if (steep ? pastTurn >= 0 : pastTurn > 0) return false;
    if (!fill) return true;
    const outside = Math.abs(y - cy) - exact;
    if (Math.abs(outside) > 0.001 && rx > 0 && ry > 0) return outside > 0;
    return Math.abs((steep ? y : x) - ellipse.cx) > insideReach(ellipse, steep ? x : y);
  }

  /** Shades the pixel, unless it is solid. */
  function shadeSoft(x: number, y: number, exact: number): boolean {
    const coverage = reach - Math.abs(Math.abs(y - cy) - exact);
    const isSoft = coverage < 1 || !solids;
    if (isSoft) sink.pixel(steep ? y : x, steep ? x : y, coverage);
    return isSoft;
  }

  const { first, last } = within(columns, cx - turnX - reach, cx + turnX + reach);
  for (let x = first | 0; x <= last; x++) {
    const exact = halfChord(x - cx, rx, ry);
    // Well short of the turn, no pixel of the column belongs to the rows.
    const isAllShaded = !fill && Math.abs(x - cx) < turnX - reach - 1;
    for (let side = 0; side < 2; side++) {
      const from = side ? Math.max(cy, cy + exact - reach) : cy - exact - reach;
      const to = side ? cy + exact + reach : Math.min(Math.ceil(cy) - 1, cy - exact + reach);
      let top = Math.ceil(Math.max(rows.first, from)) | 0;
      let bottom = Math.floor(Math.min(rows.last, to)) | 0;
      while (!isAllShaded && top <= bottom && !isShaded(x, side ? top : bottom, exact)) {
        if (side) top += 1;
        else bottom -= 1;
      }
      while (top <= bottom && shadeSoft(x, top, exact)) top += 1;
      while (top < bottom && shadeSoft(x, bottom, exact)) bottom -= 1;
      if (steep && top <= bottom) sink.span(top, bottom, x);
      else if (!steep) solids?.[side].add(x, top, bottom);
    }

    // The trace is one octant of a circle, or one quadrant of an ellipse.
    if (observe && x >= cx && x - cx <= traced && !(steep && shape.kind === 'circle')) {
      const y = Math.floor(cy + exact);
      const [pixelX, pixelY] = steep ? [y, x] : [x, y];
      const fraction = cy + exact - y;
      const relative = { x: pixelX - ellipse.cx, y: pixelY - ellipse.cy };
      observe(pixelX, pixelY, { exact, fraction, coverage: 1 - fraction, ...relative });
    }
  }
  for (const runs of solids ?? []) runs.finish();
}

function fillInside(ellipse: Ellipse, { clip, sink }: Job): void {
  const { cx, cy, ry } = ellipse;
  const { first, last } = within(rowsOf(clip), cy - ry - 1, cy + ry + 1);
  for (let y = first; y <= last; y++) {
    const reach = insideReach(ellipse, y);
    // The very test that `shadeArcs` makes, so that rounding cannot give a pixel to both or to neither.
    const isInside = (x: number): boolean => Math.abs(x - cx) <= reach;
    const left = Math.round(cx - reach);
    const right = Math.round(cx + reach);
    sink.span(isInside(left) ? left : left + 1, isInside(right) ? right : right - 1, y);
  }
}

export const wuRound = forCirclesAndEllipses({
  id: 'wu',
  name: 'Wu',
  description: 'Shares the ink between the two pixels that straddle the curve.',
  antialiased: true,
  stamped: false,
  options: [],
  rasterize(shape, job) {
    shadeArcs(shape, false, job);
    shadeArcs(shape, true, job);
    if (job.fill) fillInside(asEllipse(shape), job);
  },
});
