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
  /** In an indexed picture, which of the palette's equal entries they are. */
  readonly entry?: number;
  readonly otherEntry?: number;
  /** It paints on the background layer, where the transparent entry shows its colour. */
  readonly background?: boolean;
  readonly drawing: DrawingSettings;
}

/** An ink that is told its colour pixel by pixel. It takes a pixel of the cel, and gives one. */
export type Blender = (backdrop: Color, color: Color, coverage: number, x: number, y: number) => Color;

/** How geometry becomes coverage. */
export interface PlotterSettings {
  /** An algorithm's id; empty for a tool that has none. */
  readonly algorithm: string;
  /** The values of the tool's options and of its algorithm's. */
  readonly options: OptionValues;
}

/** All that painting on a cel depends on. */
export interface PaintContext extends Snapshot, PlotterSettings, Omit<InkContext, 'picture'> {}
