import { customElement } from 'lit/decorators.js';
import { EditorElement } from '../base/editor-element.js';

@customElement('jaggies-frames-strip')
export class FramesStrip extends EditorElement {}
