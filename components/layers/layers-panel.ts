import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';

@customElement('jaggies-layers-panel')
export class LayersPanel extends EditorElement {}
