import { css } from 'lit';

export const galleryStyles = css`
  :host {
    --dialog-width: 780px;
  }
  form {
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: min(720px, 100dvh - 28px);
  }
  input[type='search'] {
    flex: 1 1 130px;
    min-width: 0;
  }
  .shelf {
    flex: 1;
    min-height: 80px;
    margin: 0 -20px;
    padding: 12px 20px;
    overflow-y: auto;
    border-block: 1px solid var(--line);
    scrollbar-width: thin;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(148px, 1fr));
    gap: 12px;
  }
  .shelf > p {
    padding: 72px 0;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .report {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .warning {
    color: var(--warning);
  }
  .row > p,
  jaggies-storage-summary {
    flex: 1 1 260px;
  }
  progress {
    flex: 1;
  }
`;
