import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';

@customElement('jaggies-history-panel')
export class HistoryPanel extends EditorElement {}
