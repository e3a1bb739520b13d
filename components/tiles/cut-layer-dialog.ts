import { customElement } from 'lit/decorators.js';
import { layerIntoTiles } from '../../src/editor/tiles/tile-actions.js';
import { TilesDialog, type TilesForm } from './tiles-dialog.js';

@customElement('jaggies-cut-layer-dialog')
export default class CutLayerDialog extends TilesDialog {
  protected override form(): TilesForm {
    return {
      heading: 'Turn layer into tiles',
      action: 'Make tiles',
      note: 'Every frame is cut up, and each tile is kept once.',
      more: [{ id: 'flips', label: 'Match flipped and turned tiles', type: 'flag', initial: true }],
      run: (choice, { flips }) => layerIntoTiles(this.editor, choice, !flips),
    };
  }
}
