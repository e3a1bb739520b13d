import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';

@customElement('jaggies-preview-panel')
export class PreviewPanel extends EditorElement {}
