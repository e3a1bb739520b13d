import type { Editor } from '../../../src/editor/core/editor.js';

/** What a feature adds to the sidebar. */
export interface SidebarPanel {
  readonly heading: string;
  /** The `upper` panels stand one above another. The `lower` ones, three at most, share a place. */
  readonly place: 'upper' | 'lower';
  /** Its content is a list that scrolls by itself, in whatever height it is given. */
  readonly scrolls?: boolean;
  content(editor: Editor): unknown;
  /** Buttons beside the heading. */
  actions?(editor: Editor): unknown;
  /** For a `lower` panel that comes and goes. Without it, always. */
  shown?(editor: Editor): boolean;
}
