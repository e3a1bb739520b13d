import { customElement } from 'lit/decorators.js';
import { swatchInHand } from '../../src/editor/drawing/colors.js';
import { outlining } from '../../src/editor/edits/retouching.js';
import { formatColor } from '../../src/pixels/color.js';
import { RetouchDialog, type RetouchForm } from '../color/retouch-dialog.js';
import { colorField, typedColor } from './color-field.js';

@customElement('jaggies-outline-dialog')
export default class OutlineDialog extends RetouchDialog {
  protected override form(): RetouchForm {
    const { color, entry } = swatchInHand(this.editor);
    const text = String(this.given.color ?? formatColor(color));
    return {
      heading: 'Outline',
      action: 'Outline',
      partial: true,
      controls: colorField('Colour', text, (typed) => this.set('color', typed)),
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
      retouching: ({ side, corners }) =>
        outlining(
          { color: typedColor('Colour', text), entry },
          { inside: side === 'inside', corners: corners === 'square' },
        ),
    };
  }
}
