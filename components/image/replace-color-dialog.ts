import { customElement } from 'lit/decorators.js';
import { replaceColor } from '../../src/document/retouch.js';
import { firstColor, secondColor } from '../../src/editor/drawing/colors.js';
import { toleranceOption } from '../../src/tools/fill/fill-tool.js';
import { RetouchDialog, type RetouchForm } from './retouch-dialog.js';

@customElement('jaggies-replace-color-dialog')
export default class ReplaceColorDialog extends RetouchDialog {
  protected override form(): RetouchForm {
    return {
      heading: 'Replace colour',
      action: 'Replace',
      colors: { 'Old colour': firstColor(this.editor).value, 'New colour': secondColor(this.editor).value },
      fields: [
        {
          ...toleranceOption,
          description: 'How far red, green, blue and alpha may each be from the old colour',
        },
      ],
      retouch: ([from, to], { tolerance }) => replaceColor(from, to, Number(tolerance)),
    };
  }
}
