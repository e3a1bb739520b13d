import { Hand } from 'lucide';
import type { Tool } from './tool.js';

export const hand: Tool = {
  id: 'hand',
  name: 'Hand',
  icon: Hand,
  key: 'H',
  hint: 'Drag to move the view · With any tool: hold Space, or use the middle button or two fingers',
  gesture: 'pan',
  paints: false,
  options: [],
  start:
    ({ picture }) =>
    () => ({ picture }),
};
