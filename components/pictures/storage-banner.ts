import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';

@customElement('jaggies-storage-banner')
export class StorageBanner extends EditorElement {}
