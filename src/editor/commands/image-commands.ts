import { flipHorizontally, flipVertically, turn, type Reorientation } from '../../pixels/resample.js';
import type { Command } from '../core/editor.js';
import { crop, reorientPicture, trim } from '../edits/picture-edits.js';
import { hasSelection } from '../edits/selection-edits.js';

const reorienting = (id: string, label: string, reorient: Reorientation): Command => ({
  id,
  label,
  menu: ['Image', 'turn'],
  run: (editor) => reorientPicture(editor, label, reorient),
});

export const imageCommands: readonly Command[] = [
  {
    id: 'crop',
    label: 'Crop to selection',
    menu: ['Image', 'size'],
    enabled: hasSelection,
    run: crop,
  },
  {
    id: 'trim',
    label: 'Trim empty margins',
    menu: ['Image', 'size'],
    run: trim,
  },
  reorienting('flip-picture-horizontally', 'Flip picture horizontally', flipHorizontally),
  reorienting('flip-picture-vertically', 'Flip picture vertically', flipVertically),
  reorienting('rotate-picture-right', 'Rotate picture 90° right', turn(90)),
  reorienting('rotate-picture-left', 'Rotate picture 90° left', turn(-90)),
  reorienting('rotate-picture-half', 'Rotate picture 180°', turn(180)),
];
