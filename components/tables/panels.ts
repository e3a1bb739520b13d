import type { SidebarPanel } from '../base/panels/sidebar-panel.js';
import { colorPanel } from '../color/color-panel.js';
import { palettePanel } from '../color/palette-panel.js';
import { comparePanel } from '../compare/compare-panel.js';
import { historyPanel } from '../history/history-panel.js';
import { tilesPanel } from '../tiles/tiles-panel.js';

/** The sidebar, from the top down. */
export const panels: readonly SidebarPanel[] = [
  colorPanel,
  palettePanel,
  comparePanel,
  historyPanel,
  tilesPanel,
];
