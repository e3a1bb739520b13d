import { customElement } from 'lit/decorators.js';
import { mappingToPalette } from '../../src/editor/edits/palette-jobs.js';
import type { Dithering } from '../../src/pixels/palette-mapping.js';
import { ditheringOption } from './palette-forms.js';
import { RetouchDialog, type RetouchForm } from './retouch-dialog.js';

@customElement('jaggies-mapping-dialog')
export default class MappingDialog extends RetouchDialog {
  protected override form(): RetouchForm {
    return {
      heading: 'Map picture to palette',
      action: 'Map',
      label: ({ dithering }) => (dithering === 'none' ? 'Map to palette' : 'Map to palette, dithered'),
      fields: [ditheringOption],
      note: 'Each pixel takes a colour of the palette, and keeps its alpha.',
      partial: true,
      retouching: ({ dithering }) => mappingToPalette(dithering as Dithering),
    };
  }
}
