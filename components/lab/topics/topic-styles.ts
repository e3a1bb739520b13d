import { css } from 'lit';

export const topicStyles = css`
  @container (min-width: 42.01em) {
    .desk.roomy {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1.15fr);
    }
  }
  .setup {
    gap: 0.4em 1em;
    padding-bottom: 0.7em;
    border-bottom: 1px solid var(--line);
  }
  .setup > select {
    font-weight: 600;
  }
  .problem {
    margin-left: auto;
  }
  .entry {
    display: flex;
    align-items: center;
    gap: 0.5em;
    max-width: 100%;
    white-space: nowrap;
  }
  .entry input {
    width: 7.5em;
    min-width: 0;
    font-family: var(--mono);
  }
  .entry.points input,
  .entry.do input {
    width: 14em;
  }
  .entry.t input,
  .entry.seed input {
    width: 4.5em;
  }
  .setup input[type='range'] {
    flex: 0 1 10em;
  }
  .forms {
    flex-basis: 100%;
    font-size: 0.85em;
  }
  form input {
    flex: 1;
    min-width: 8em;
  }
  .matrices {
    font-family: var(--mono);
  }
  .matrix {
    display: inline-grid;
    grid-template-columns: repeat(3, auto);
    gap: 0 0.8em;
    padding: 0 0.4em;
    border-inline: 2px solid;
    border-radius: 5px;
    text-align: right;
  }
`;
