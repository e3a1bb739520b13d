import { property } from 'lit/decorators.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { SignalElement } from './signal-element.js';

/** Shows some of an editor's state and sends it commands. */
export class EditorElement extends SignalElement {
  @property({ attribute: false }) editor!: Editor;
}
