import { css } from 'lit';

/** In CSS pixels. */
export const MAGNIFIED_ROOM = { width: 114, height: 78 };
export const ACTUAL_ROOM = { width: 72, height: 48 };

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
    grid-template: auto ${MAGNIFIED_ROOM.height}px 24px 24px / minmax(0, 1fr) 38px;
    gap: 3px;
  }
  select,
  .magnified {
    grid-column: 1 / -1;
  }
  select {
    padding: 0 2px;
    text-overflow: ellipsis;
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
    grid-row: span 2;
  }
  jaggies-bitmap {
    position: absolute;
    inset: 0;
    place-content: center;
  }
  .pane button {
    width: auto;
    padding: 0;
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
