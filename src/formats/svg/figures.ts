import type { Matrix } from '../../document/live-shape.js';
import type { BlendMode } from '../../pixels/blend.js';
import type { Color } from '../../pixels/color.js';
import type { Outline } from './geometry.js';
import type { Style } from './style.js';

/** One element that draws, with all that it inherits worked out. */
export interface SvgFigure extends Outline {
  readonly name?: string;
  /** Into the pixels of the drawing at its own size. */
  readonly matrix: Matrix;
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly style: Style;
  readonly scalesStroke: boolean;
}

/** Figures that are laid on as one: a named layer, or a group with an opacity or a blend mode. */
export interface SvgBundle {
  readonly name?: string;
  readonly isLayer: boolean;
  readonly visible: boolean;
  readonly opacity: number;
  readonly blend: BlendMode;
  readonly items: readonly SvgItem[];
}

export type SvgItem = SvgFigure | SvgBundle;
