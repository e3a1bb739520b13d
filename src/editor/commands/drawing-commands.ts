import type { Signal } from '@preact/signals-core';
import { inkKinds, inkOptions } from '../../paint/ink-settings.js';
import { inkOf, mirrorX, mirrorY, moveAxes, setInk, tiled } from '../drawing/drawing-settings.js';
import type { Command, Editor } from '../core/editor.js';

const mode = (
  id: string,
  label: string,
  key: string,
  state: (editor: Editor) => Signal<boolean>,
): Command => ({
  id,
  label,
  keys: [key],
  menu: ['View', 'repeat'],
  checked: (editor) => state(editor).value,
  run(editor) {
    state(editor).value = !state(editor).value;
  },
});

const inkFlag = (id: string, flag: 'linearLight' | 'paletteOnly'): Command => ({
  id,
  label: inkOptions[flag].label,
  menu: ['Edit', 'antialiasing'],
  checked: (editor) => inkOf(editor)[flag],
  run: (editor) => setInk(editor, flag, !inkOf(editor)[flag]),
});

export const drawingCommands: readonly Command[] = [
  ...inkKinds.map(({ value, label }): Command => ({
    id: `ink-${value}`,
    label: `${label} ink`,
    checked: (editor) => inkOf(editor).kind === value,
    run: (editor) => setInk(editor, 'kind', value),
  })),
  {
    id: 'next-ink',
    label: 'Next ink',
    keys: ['Shift+I'],
    menu: ['Edit', 'algorithm'],
    run(editor) {
      const current = inkKinds.findIndex(({ value }) => value === inkOf(editor).kind);
      setInk(editor, 'kind', inkKinds[(current + 1) % inkKinds.length].value);
    },
  },
  inkFlag('linear-light', 'linearLight'),
  inkFlag('palette-only', 'paletteOnly'),
  mode('mirror-x', 'Mirror left and right', 'Shift+X', mirrorX),
  mode('mirror-y', 'Mirror top and bottom', 'Shift+Y', mirrorY),
  {
    id: 'centre-axes',
    label: 'Centre the mirror axes',
    menu: ['View', 'repeat'],
    enabled: (editor) => mirrorX(editor).value || mirrorY(editor).value,
    run: (editor) => moveAxes(editor, { x: undefined, y: undefined }),
  },
  mode('tiled', 'Tiled drawing', 'Shift+T', tiled),
];
