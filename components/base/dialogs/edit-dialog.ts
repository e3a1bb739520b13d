import { messageOf, notify } from '../../../src/editor/core/notices.js';
import { DialogElement } from './dialog-element.js';

/** A dialog whose action may take long. */
export abstract class EditDialog extends DialogElement {
  /** Closes first, so that the progress can be seen and cancelled. What goes wrong after that is a notice. */
  protected closeAndEdit(edit: () => Promise<void>): Promise<void> {
    this.close();
    return edit().catch((error: unknown) => notify(this.editor, messageOf(error), 'error'));
  }
}
