import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { findCommand } from '../../src/editor/core/actions.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { examplesButton } from '../examples/examples-button.js';
import { keyCap, keyCapStyles } from './key-cap.js';

@customElement('jaggies-getting-started-dialog')
export default class GettingStartedDialog extends DialogElement {
  static override styles = [
    DialogElement.styles,
    keyCapStyles,
    css`
      :host {
        --dialog-width: 620px;
      }
      dialog {
        scroll-padding: 0;
      }
      h3 {
        margin: 0 0 2px;
        font-size: inherit;
      }
      p {
        line-height: 1.6;
      }
    `,
  ];

  protected override parts(): DialogParts {
    const key = (id: string): TemplateResult[] =>
      (findCommand(this.editor, id).keys ?? []).slice(0, 1).map(keyCap);
    const topic = (heading: string, text: TemplateResult): TemplateResult =>
      html`<div>
        <h3>${heading}</h3>
        <p>${text}</p>
      </div>`;
    return {
      heading: 'Getting started',
      body: [
        topic(
          'Draw',
          html`Choose a tool and a colour, and drag on the picture. The right button paints the second colour.
          The wheel zooms, and you pan with ${keyCap('Space')} held. Undo with ${key('undo')}.`,
        ),
        topic(
          'See the algorithm',
          html`Draw a line ${key('tool-line')} or a circle ${key('tool-circle')}, and press
          ${key('next-algorithm')} for the next algorithm, even in mid-drag. Compare shows your shape by two
          algorithms side by side, and the Lab walks through it step by step.`,
        ),
        topic(
          'Hard or smooth',
          html`Shapes on a shape layer ${key('add-shape-layer')} stay editable: pick one up with Edit shapes
          ${key('tool-edit-shapes')} and change its algorithm. Split view ${key('split-view')} shows them hard
          on the left and smooth on the right.`,
        ),
        topic(
          'Animate',
          html`Duplicate the frame ${key('duplicate-frame')} and change it. Onion skin ${key('onion-skin')}
          shows its neighbours. The keys ${key('previous-frame')} and ${key('next-frame')} step through the
          frames, and ${key('play')} plays. To name a run of frames, drag across their numbers and add a tag
          ${key('add-tag')}.`,
        ),
        topic(
          'Keep it',
          html`Each change is saved in this browser with its undo history, and is sent nowhere. Clearing the
          browser’s data removes it, so use Export ${key('export')} for a file of your own: a PNG, a GIF of
          one tag, a sprite sheet and more.`,
        ),
        topic(
          'Find the rest',
          html`${key('find-command')} finds any command by name, ${key('keys')} lists the keys, and
          ${key('hide-panels')} hides the panels.`,
        ),
        html`<div class="row answers">
          <span class="wide">${examplesButton(this.editor)}</span>
          <button type="button" class="primary" autofocus @click=${this.close}>Start drawing</button>
        </div>`,
      ],
    };
  }
}
