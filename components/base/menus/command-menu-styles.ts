import { css } from 'lit';

export const commandMenuStyles = css`
  [role='menu'] {
    inset: 0 auto auto 0;
    min-width: 220px;
    max-width: calc(100vw - 12px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    outline: none;
    background: var(--raised);
    color: inherit;
    box-shadow: var(--shadow);
    scrollbar-width: thin;
    overscroll-behavior: contain;
  }
  button {
    --control: 26px;
    display: grid;
    grid-template-columns: 16px minmax(0, 1fr) auto;
    width: 100%;
    padding: 0 8px;
    outline-offset: -2px;
    text-align: left;
  }
  button:hover {
    background-image: none;
  }
  button:focus,
  button[aria-expanded='true'] {
    background-color: var(--accent-soft);
  }
  svg {
    display: block;
  }
  kbd {
    padding-left: 20px;
    font: inherit;
  }
  hr {
    margin: 4px;
    border: 0;
    border-top: 1px solid var(--line);
  }
  @media (max-height: 720px) {
    button {
      --control: 24px;
    }
  }
  @media (pointer: coarse) {
    button {
      min-height: 38px;
    }
    kbd {
      display: none;
    }
  }
`;
