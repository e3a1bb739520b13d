import { css } from 'lit';

export const layersPanelStyles = css`
  :host {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 4px;
    min-height: 0;
  }
  jaggies-sortable-list {
    flex: 1 1 0;
    min-height: 36px;
    margin: 0 -6px -6px;
  }
  .layer {
    --control: 26px;
    display: flex;
    align-items: center;
    padding-right: 2px;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .layer:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  .layer.current {
    background: var(--accent-soft);
  }
  .layer button {
    outline-offset: -2px;
  }
  .layer .choice {
    justify-content: start;
    gap: 8px;
    height: 100%;
    padding: 0 2px 0 6px;
    border: 0;
    background: none;
    line-height: 1.2;
    text-align: left;
  }
  .current .choice {
    font-weight: 600;
  }
  .hidden .choice,
  button.icon:not(.on) {
    color: var(--muted);
  }
  .hidden jaggies-thumbnail {
    opacity: 0.4;
  }
  jaggies-thumbnail {
    width: 32px;
    height: 32px;
  }
  small {
    display: block;
    font-size: 11px;
    font-weight: 400;
  }
  input {
    margin: 0 4px;
  }
`;
