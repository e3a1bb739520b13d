import { css } from 'lit';

export const ROW_HEIGHT = 24;

export const stepListStyles = css`
  [role='listbox'] {
    flex: 1 1 0;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
    scrollbar-width: thin;
  }
  .all {
    position: relative;
  }
  [role='option'] {
    --dot: 12px;
    position: absolute;
    inset-inline: 0;
    display: flex;
    align-items: center;
    gap: 6px;
    height: ${ROW_HEIGHT}px;
    padding: 0 8px 0 calc(var(--dot) + 12px);
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
    font-weight: 600;
  }
  /* The rail joins the steps that undo and redo walk. Other branches stand beside it. */
  .rail::before,
  [role='option']::after {
    content: '';
    position: absolute;
  }
  .rail::before {
    inset: 0 auto 0 11px;
    width: 2px;
    background: var(--control-line);
  }
  .first::before {
    top: 50%;
  }
  .last::before {
    bottom: 50%;
  }
  [role='option']::after {
    left: calc(var(--dot) - 4px);
    box-sizing: border-box;
    width: 8px;
    height: 8px;
    border: 1.5px solid var(--muted);
    border-radius: 50%;
    background: var(--raised);
  }
  [role='option'].done::after {
    border-color: var(--accent);
    background: var(--accent);
  }
  [role='option'].aside {
    --dot: 26px;
  }
  .undone,
  .aside,
  small {
    color: var(--muted);
  }
  .ellipsis {
    flex: 1;
  }
  small {
    display: flex;
    align-items: center;
    gap: 2px;
    font-size: 11px;
    font-weight: 400;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  small svg.icon {
    width: 12px;
    height: 12px;
  }
`;
