import type { DrawingSettings } from '../tools/drawing-settings.js';
import type { Editor } from './editor.js';

export const drawingSettings: (editor: Editor) => DrawingSettings = () => ({ tiled: false });
