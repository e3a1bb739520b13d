import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { ticks } from '../../../src/lab/grid/grid-view.js';
import type { Mark } from '../../../src/lab/grid/marks.js';
import type { WorksheetProblem } from '../../../src/lab/teaching/worksheet.js';

/** In millimetres. */
const LARGEST_CELL = 5;
const LARGEST_GRID = 72;
const TEXT = 2.4;
const MARGIN = 6;

/** A numbered grid for print, with what is given on it and, if `solved`, the answer. */
export function paperGrid(
  { box, ofPixels, given, answer }: WorksheetProblem,
  solved: boolean,
  yUp: boolean,
): TemplateResult {
  const cell = Math.min(LARGEST_CELL, LARGEST_GRID / Math.max(box.width, box.height));
  const [width, height] = [box.width * cell, box.height * cell];
  const across = (x: number): number => (x - box.x + 0.5) * cell;
  const down = (y: number): number => (yUp ? box.y + box.height - y - 0.5 : y - box.y + 0.5) * cell;
  const lines = (first: number, count: number): number[] =>
    ofPixels ? ticks(first, count + 1, 1).map((at) => at - 0.5) : ticks(first, count, 1);
  const rules = [
    ...lines(box.x, box.width).map((x) => `M${across(x)} 0V${height}`),
    ...lines(box.y, box.height).map((y) => `M0 ${down(y)}H${width}`),
  ];
  const square = (x: number, y: number, shade: number): SVGTemplateResult =>
    svg`<rect x=${across(x) - cell / 2} y=${down(y) - cell / 2} width=${cell} height=${cell} fill-opacity=${shade} />`;
  const drawn = (mark: Mark): unknown => {
    const [x, y] = [across(mark.at.x), down(mark.at.y)];
    if ('to' in mark)
      return svg`<path class=${mark.role} d=${`M${x} ${y}L${across(mark.to.x)} ${down(mark.to.y)}`} />`;
    if (mark.role === 'note') return svg`<text x=${x} y=${y - 0.7 * TEXT}>${mark.label}</text>`;
    return mark.role === 'chosen'
      ? square(mark.at.x, mark.at.y, 0.15)
      : svg`<circle cx=${x} cy=${y} r="0.8" />`;
  };
  const apart = (1.5 * TEXT) / cell;
  return html`<svg
    role="img"
    aria-label=${solved ? 'The grid with the answer' : 'A grid for the answer'}
    width=${`${width + MARGIN + 1}mm`}
    height=${`${height + MARGIN}mm`}
    viewBox=${`${-MARGIN} -1 ${width + MARGIN + 1} ${height + MARGIN}`}
    font-size=${TEXT}
  >
    ${solved ? answer.pixels.map(({ x, y, coverage }) => square(x, y, 0.45 * coverage)) : ''}
    <path class="rules" d=${rules.join('')} />
    ${[...given, ...(solved ? answer.marks : [])].map(drawn)}
    ${ticks(box.x, box.width, apart).map((x) => svg`<text x=${across(x)} y=${height + TEXT}>${x}</text>`)}
    ${ticks(box.y, box.height, apart).map((y) => svg`<text x=${-MARGIN / 2} y=${down(y)}>${y}</text>`)}
  </svg>`;
}
