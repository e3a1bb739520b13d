import { overhangingImages, reachOfPicture } from '../../document/outside.js';
import { trimOutside } from '../../document/reshape.js';
import { overhangingMaps } from '../../document/tiles/reshape-tiles.js';
import { union, type Rect } from '../../pixels/rect.js';
import { flipHorizontally, flipVertically, turn, type Reorientation } from '../../pixels/resample.js';
import { headOf } from '../core/actions.js';
import type { Command, Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';
import { crop, reorientPicture, trim, withCanvas } from '../edits/picture-edits.js';
import { hasSelection } from '../edits/selection-edits.js';

const hasOutside = (editor: Editor): boolean =>
  overhangingImages(headOf(editor).picture).length + overhangingMaps(headOf(editor).picture).length > 0;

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
  {
    id: 'reveal-outside',
    label: 'Enlarge canvas to show all pixels',
    menu: ['Image', 'outside'],
    enabled: hasOutside,
    run: (editor) =>
      transact(editor, 'Show all pixels', ({ picture }) =>
        withCanvas(picture, overhangingMaps(picture).reduce<Rect>(union, reachOfPicture(picture))),
      ),
  },
  {
    id: 'trim-outside',
    label: 'Trim pixels off the canvas',
    menu: ['Image', 'outside'],
    enabled: hasOutside,
    run: (editor) => transact(editor, 'Trim pixels off the canvas', ({ picture }) => trimOutside(picture)),
  },
  reorienting('flip-picture-horizontally', 'Flip picture horizontally', flipHorizontally),
  reorienting('flip-picture-vertically', 'Flip picture vertically', flipVertically),
  reorienting('rotate-picture-right', 'Rotate picture 90° right', turn(90)),
  reorienting('rotate-picture-left', 'Rotate picture 90° left', turn(-90)),
  reorienting('rotate-picture-half', 'Rotate picture 180°', turn(180)),
];
