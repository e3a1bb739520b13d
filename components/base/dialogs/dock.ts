import { field } from '../../../src/editor/core/editor.js';

/** The element that takes a `DockedDialog` as its child, and has the attribute `docked` for as long as it does. */
export const dock = field((): { host?: HTMLElement } => ({}));
