import { signal } from '@preact/signals-core';
import { selectionOf } from '../../src/document/picture.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { messageOf, notify } from '../../src/editor/core/notices.js';
import { currentTool } from '../../src/editor/drawing/tool-settings.js';
import { selectionTools } from '../../src/tools/selection-tools.js';
import type { Overlay } from '../canvas/overlay.js';

const loaded = signal<Overlay | undefined>(undefined);
let loading: Promise<unknown> | undefined;

/** The marching ants and the handles, loaded once there is a selection or a tool to make one. */
export const selectionOverlay: Overlay = (editor, unit) => {
  if (loaded.value) return loaded.value(editor, unit);
  if (selectionOf(shownPicture(editor)) || selectionTools.includes(currentTool(editor))) {
    loading ??= import('./marching-ants.js').then(
      ({ marchingAnts }) => (loaded.value = marchingAnts),
      (error: unknown) =>
        notify(editor, `The selection’s outline could not be loaded. ${messageOf(error)}`, 'error'),
    );
  }
  return undefined;
};
