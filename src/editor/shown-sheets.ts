import { sheetsOf, type Sheet } from '../render/composite.js';
import { headOf } from './actions.js';
import type { Editor } from './editor.js';
import { shownPicture } from './gesture.js';

/** The stack that the drawing area shows. */
export const shownSheets = (editor: Editor): Sheet[] =>
  sheetsOf(shownPicture(editor), headOf(editor).focus.frameId);
