import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';

@customElement('jaggies-notices-dialog')
export default class NoticesDialog extends DialogElement {
  protected override parts(): DialogParts {
    return {
      heading: 'Third-party notices',
      body: html`<p>
        Jaggies holds other people’s code, icons and fonts, each under its own licence.
        <a href="third-party-notices.txt" target="_blank" .style=${'color: var(--accent)'}
          >Read the licence texts</a
        >.
      </p>`,
    };
  }
}
