import type { Structure } from '../document/structure.js';
import type { Snapshot } from '../history/change.js';
import type { Color } from '../pixels/color.js';
import type { OptionValues } from '../raster/option.js';
import type { DrawingSettings } from './drawing-settings.js';

/** What an ink depends on. */
export interface InkContext {
  readonly picture: Pick<Structure, 'palette' | 'indexed'>;
  /** The colour of the button that is down, and that of the other one. */
  readonly color: Color;
  readonly otherColor: Color;
  readonly drawing: DrawingSettings;
}

/** How geometry becomes coverage. */
export interface PlotterSettings {
  /** An algorithm's id; empty for a tool that has none. */
  readonly algorithm: string;
  /** The values of the tool's options and of its algorithm's. */
  readonly options: OptionValues;
}

/** All that painting on a cel depends on. */
export interface PaintContext extends Snapshot, PlotterSettings, Omit<InkContext, 'picture'> {}
