import { css } from 'lit';

/** How native controls look. Every element includes these. */
export const controls = css`
  *,
  *::before,
  *::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :where(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  button,
  input,
  select,
  textarea {
    font: inherit;
    color: inherit;
    accent-color: var(--accent);
  }
  button,
  select,
  textarea,
  input:where(:not([type='checkbox'], [type='radio'], [type='range'])) {
    min-height: var(--control);
    padding: 0 8px;
    border: 1px solid var(--control-line);
    border-radius: var(--radius);
    background: var(--raised);
  }
  ::placeholder {
    color: var(--muted);
  }
  input[type='number'] {
    width: 64px;
    padding-right: 2px;
  }
  input[type='checkbox'],
  input[type='radio'] {
    width: 16px;
    height: 16px;
    margin: 0;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 0 12px;
    white-space: nowrap;
    cursor: pointer;
  }
  button:where(:hover:enabled) {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  button.compact {
    padding: 0 6px;
  }
  input[type='color'] {
    width: 40px;
    padding: 2px 4px;
  }
  .wide {
    flex: 1;
    min-width: 0;
  }
  button.primary {
    border-color: transparent;
    background-color: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  button.quiet,
  button.icon {
    border-color: transparent;
    background-color: transparent;
  }
  button.icon {
    flex: none;
    width: var(--control);
    padding: 0;
  }
  button[aria-pressed='true'] {
    background-color: var(--accent-soft);
    color: var(--accent);
  }
  svg.icon {
    flex: none;
    width: 16px;
    height: 16px;
  }
  .field {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: var(--control);
    white-space: nowrap;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .muted {
    color: var(--muted);
  }
  .error {
    color: var(--danger);
  }
  .ellipsis {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
