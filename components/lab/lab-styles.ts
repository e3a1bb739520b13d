import { css } from 'lit';

/** What the Lab's regions share. Sizes are in em, so that large text enlarges everything. */
export const labStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  section {
    display: flex;
    flex-direction: column;
    gap: 0.7em;
    min-height: 100%;
    padding: 0.7em 1.2em 0.9em;
  }
  h2,
  h3,
  p,
  figure {
    margin: 0;
  }
  h2 {
    font-size: 1.15em;
  }
  h3 {
    font-size: 1em;
  }
  .spacer {
    flex: 1;
  }
  .cluster {
    display: inline-flex;
    align-items: center;
    gap: 2px;
  }
  button svg.icon {
    width: 1.23em;
    height: 1.23em;
  }
  button[aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  select {
    max-width: 100%;
  }
  input[type='number'] {
    width: 5em;
  }
  .note {
    padding: 0.5em 0.8em;
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .note button {
    margin-left: 0.5em;
  }
  .sum {
    display: block;
    font-family: var(--mono);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .scroller {
    position: relative;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  th,
  td {
    height: 2em;
    padding: 0 0.6em;
  }
  td.long {
    white-space: normal;
  }
  thead th {
    position: sticky;
    top: 0;
    border-bottom: 1px solid var(--line);
    background: var(--sunken);
    font-weight: 600;
  }
  sub {
    font-size: 0.8em;
    line-height: 0;
  }
  .code {
    margin: 0;
    padding: 0.4em 0;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--raised);
    font: 0.94em/1.5 var(--mono);
    list-style: none;
  }
  .code li {
    padding: 0 0.7em 0 2.7em;
    border-left: 3px solid transparent;
    text-indent: -2em;
    white-space: pre-wrap;
  }
  .code li[aria-current='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
`;
