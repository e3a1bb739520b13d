import { customElement } from 'lit/decorators.js';
import { addTilemap } from '../../src/editor/tiles/tile-actions.js';
import { TilesDialog, type TilesForm } from './tiles-dialog.js';

@customElement('jaggies-add-tilemap-dialog')
export default class AddTilemapDialog extends TilesDialog {
  protected override form(): TilesForm {
    return {
      heading: 'Add tilemap layer',
      action: 'Add',
      note: 'What you paint in an empty cell becomes a tile.',
      more: [],
      run: (choice) => addTilemap(this.editor, choice),
    };
  }
}
