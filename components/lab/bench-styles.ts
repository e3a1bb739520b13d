import { css, unsafeCSS } from 'lit';
import { scrollShadows } from '../base/lists/scroll-shadows.js';

/** With large text, or in little room, the set-up shows only when it is asked for. */
const folding = (bench: string): ReturnType<typeof css> => css`
  ${unsafeCSS(bench)} button.setup-toggle {
    display: inline-flex;
  }
  ${unsafeCSS(bench)}:not(.setup-open) jaggies-lab-setup {
    display: none;
  }
`;

export const benchStyles = css`
  :host {
    container-type: inline-size;
    --paper: light-dark(#ffffff, #17181b);
    --ideal: light-dark(#e5322d, #ff5a52);
    --differs: light-dark(#e88a00, #ffa51f);
    --mark: light-dark(#2f6bff, #5b8cff);
    --mirror: light-dark(#0c9467, #25bd8a);
  }
  .bench {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bench.large {
    --control: 36px;
    font-size: 18px;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1em;
    padding: 0 0.7em;
    border-bottom: 1px solid var(--line);
  }
  nav {
    position: relative;
    display: flex;
    flex: 1 1 34em;
    overflow-x: auto;
    scrollbar-width: none;
    ${scrollShadows}
  }
  nav button {
    height: 2.9em;
    padding: 0 0.8em;
    border-radius: 0;
    color: var(--muted);
    font-weight: 600;
    outline-offset: -2px;
  }
  nav button[aria-current='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  .actions {
    display: flex;
    gap: 2px;
    padding: 3px 0;
  }
  button.setup-toggle {
    display: none;
  }
  button[aria-expanded='true'] {
    background-color: var(--accent-soft);
  }
  .problems {
    display: flex;
    justify-content: space-between;
    padding: 0.6em 0.7em 0.6em 1.2em;
    border-bottom: 1px solid var(--danger);
    background: color-mix(in srgb, var(--danger) 7%, var(--raised));
    overflow-wrap: anywhere;
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  jaggies-lab-setup {
    flex: none;
    width: 17.5em;
    overflow-y: auto;
    border-right: 1px solid var(--line);
  }
  .content {
    container-type: inline-size;
    flex: 1;
    min-width: 0;
    overflow-y: auto;
  }
  .content > * + * {
    border-top: 1px solid var(--line);
  }
  .large .bar {
    --control: 30px;
    font-size: 13px;
  }
  .large jaggies-lab-steps {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    min-height: 100%;
  }
  .fills {
    font-size: max(1em, 15px);
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  .demos {
    padding: 1em 1.2em;
    font-size: 1.08em;
  }
  ${folding('.bench.large')}
  @container (max-width: 1000px) {
    ${folding('.bench')}
    nav button {
      height: 2.5em;
      padding: 0 0.5em;
    }
    .word {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
    }
  }
  @container (max-width: 640px) {
    .body {
      display: block;
      overflow-y: auto;
    }
    .actions {
      flex: 1;
      justify-content: end;
    }
    .setup-toggle {
      margin-right: auto;
    }
    jaggies-lab-setup {
      width: auto;
      border-right: 0;
      border-bottom: 1px solid var(--line);
    }
  }
`;
