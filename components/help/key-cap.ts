import { css, html, type TemplateResult } from 'lit';
import { chordText } from '../base/command-button.js';

export const keyCap = (chord: string): TemplateResult => html`<kbd>${chordText(chord)}</kbd>`;

export const keyCapStyles = css`
  kbd {
    display: inline-block;
    min-width: 20px;
    padding: 0 5px;
    border: 1px solid var(--line);
    border-radius: 4px;
    background: var(--raised);
    font: inherit;
    font-size: 12px;
    text-align: center;
    white-space: nowrap;
  }
`;
