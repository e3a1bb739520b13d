import type { Tool } from './tool.js';

export const selectionTools: readonly Tool[] = [];
