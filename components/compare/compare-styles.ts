import { css } from 'lit';
import type { Size } from '../../src/pixels/rect.js';

/** The views' sizes in the sidebar. Two rows of panes are made smaller, to take little more height than one. */
const ONE_ROW = { magnified: { width: 118, height: 78 }, actual: { width: 78, height: 48 } };
const TWO_ROWS = { magnified: { width: 78, height: 64 }, actual: { width: 38, height: 38 } };

const SIDEBAR_ROOM = 246;
const LEAST_ROOM = 210;

/** The views' sizes in a panel this wide, in CSS pixels. */
export function roomFor(panelWidth: number, twoRows: boolean): Record<'magnified' | 'actual', Size> {
  const spare = Math.floor((Math.max(panelWidth, LEAST_ROOM) - SIDEBAR_ROOM) / 2);
  const widened = ({ width, height }: Size): Size => ({ width: width + spare, height });
  if (twoRows) return { ...TWO_ROWS, magnified: widened(TWO_ROWS.magnified) };
  return { magnified: widened(ONE_ROW.magnified), actual: widened(ONE_ROW.actual) };
}

export const compareStyles = css`
  :host {
    display: block;
    --control: 24px;
  }
  .panes {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px 6px;
  }
  .pane {
    display: grid;
    grid-template:
      'choice choice' auto
      'magnified magnified' ${ONE_ROW.magnified.height + 2}px
      'actual use' ${ONE_ROW.actual.height + 2}px / minmax(0, 1fr) 38px;
    gap: 3px;
  }
  .two-rows .pane {
    grid-template:
      'choice choice remove' auto
      'magnified actual actual' ${TWO_ROWS.actual.height + 1}px
      'magnified use use' 24px / minmax(0, 1fr) 11px 24px;
  }
  select {
    grid-area: choice;
    padding: 0 2px;
    text-overflow: ellipsis;
  }
  .magnified {
    grid-area: magnified;
  }
  .use {
    grid-area: use;
    align-self: end;
    padding: 0;
  }
  .view {
    position: relative;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 4px;
  }
  .chosen .magnified {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .actual {
    grid-area: actual;
  }
  jaggies-bitmap {
    position: absolute;
    inset: 0;
    place-content: center;
  }
  footer {
    display: flex;
    align-items: center;
    gap: 6px;
    margin-top: 4px;
    white-space: nowrap;
  }
  footer input {
    height: 24px;
    margin: 0;
  }
  footer button {
    margin-left: auto;
  }
`;
