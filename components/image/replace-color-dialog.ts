import { customElement } from 'lit/decorators.js';
import { replacing } from '../../src/document/color/recolor.js';
import { firstColor, secondColor } from '../../src/editor/drawing/colors.js';
import { recoloring } from '../../src/editor/edits/retouching.js';
import { formatColor } from '../../src/pixels/color.js';
import { toleranceOption } from '../../src/tools/fill/fill-tool.js';
import { RetouchDialog, type RetouchForm } from '../color/retouch-dialog.js';
import { colorField, typedColor } from './color-field.js';

@customElement('jaggies-replace-color-dialog')
export default class ReplaceColorDialog extends RetouchDialog {
  protected override form(): RetouchForm {
    const colors = Object.entries({ 'Old colour': firstColor, 'New colour': secondColor }).map(
      ([label, inHand]) => [label, String(this.given[label] ?? formatColor(inHand(this.editor).value))],
    );
    return {
      heading: 'Replace colour',
      action: 'Replace',
      controls: colors.map(([label, text]) => colorField(label, text, (typed) => this.set(label, typed))),
      fields: [
        {
          ...toleranceOption,
          description: 'How far red, green, blue and alpha may each be from the old colour',
        },
      ],
      retouching({ tolerance }) {
        const [from, to] = colors.map(([label, text]) => typedColor(label, text));
        return recoloring(replacing(from, to, Number(tolerance)));
      },
    };
  }
}
