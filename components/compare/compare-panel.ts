import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';

@customElement('jaggies-compare-panel')
export class ComparePanel extends EditorElement {}
