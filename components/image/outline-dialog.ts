import { customElement } from 'lit/decorators.js';
import { outline } from '../../src/document/retouch.js';
import { firstColor } from '../../src/editor/drawing/colors.js';
import { RetouchDialog, type RetouchForm } from './retouch-dialog.js';

@customElement('jaggies-outline-dialog')
export default class OutlineDialog extends RetouchDialog {
  protected override form(): RetouchForm {
    return {
      heading: 'Outline',
      action: 'Add outline',
      colors: { Colour: firstColor(this.editor).value },
      fields: [
        {
          id: 'side',
          label: 'Side',
          type: 'choice',
          initial: 'outside',
          choices: [
            { value: 'outside', label: 'Outside' },
            { value: 'inside', label: 'Inside' },
          ],
        },
        {
          id: 'corners',
          label: 'Corners',
          type: 'choice',
          initial: 'round',
          choices: [
            { value: 'round', label: 'Round' },
            { value: 'square', label: 'Square' },
          ],
        },
      ],
      retouch: ([color], { side, corners }) =>
        outline(color, { inside: side === 'inside', corners: corners === 'square' }),
    };
  }
}
