import type { Overlay } from '../canvas/overlay.js';

export const drawingOverlay: Overlay = () => undefined;
