import type { Overlay } from '../canvas/overlay.js';

export const selectionOverlay: Overlay = () => undefined;
