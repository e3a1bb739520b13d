import { nextScale } from '../../render/view.js';
import type { Command } from '../core/editor.js';
import { fitPicture, showGrid, viewOf, zoomTo } from '../view/viewport.js';

export const viewCommands: readonly Command[] = [
  {
    id: 'zoom-in',
    label: 'Zoom in',
    keys: ['Mod++', 'Mod+='],
    menu: ['View', 'zoom'],
    run: (editor) => zoomTo(editor, nextScale(viewOf(editor).scale, 1)),
  },
  {
    id: 'zoom-out',
    label: 'Zoom out',
    keys: ['Mod+-'],
    menu: ['View', 'zoom'],
    run: (editor) => zoomTo(editor, nextScale(viewOf(editor).scale, -1)),
  },
  { id: 'fit', label: 'Fit to window', keys: ['0'], menu: ['View', 'zoom'], run: fitPicture },
  ...[1, 2, 4, 8, 16, 32].map((scale, index): Command => ({
    id: `zoom-${scale}`,
    label: `Zoom to ${scale * 100} %`,
    keys: [String(index + 1)],
    menu: scale === 1 ? ['View', 'zoom'] : undefined,
    run: (editor) => zoomTo(editor, scale),
  })),
  {
    id: 'grid',
    label: 'Pixel grid',
    keys: ["Mod+'"],
    menu: ['View', 'show'],
    checked: (editor) => showGrid(editor).value,
    run(editor) {
      showGrid(editor).value = !showGrid(editor).value;
    },
  },
];
