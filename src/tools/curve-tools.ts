import type { Tool } from './tool.js';

export const curveTools: readonly Tool[] = [];
