import { css } from 'lit';

/** The views' sizes in CSS pixels. Two rows of panes are made smaller, to take little more height than one. */
export const ONE_ROW = { magnified: { width: 118, height: 78 }, actual: { width: 78, height: 48 } };
export const TWO_ROWS = { magnified: { width: 78, height: 64 }, actual: { width: 38, height: 38 } };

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
