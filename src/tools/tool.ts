import type { IconNode } from 'lucide';
import type { Picture } from '../document/picture.js';
import type { CelRange } from '../document/frames/range.js';
import type { StrokePoint } from '../paint/freehand/nib.js';
import type { PaintContext } from '../paint/paint-context.js';
import type { Stamp } from '../paint/stamp.js';
import type { Color } from '../pixels/color.js';
import type { Point, Rect } from '../pixels/rect.js';
import type { Surface } from '../pixels/surface.js';
import { asWork, type MaybeWork, type Work } from '../pixels/work.js';
import type { Algorithm } from '../raster/algorithm.js';
import type { Shape } from '../raster/curve/curve.js';
import type { OptionSpec } from '../raster/option.js';
import type { ShapeChoice } from './shapes/choice.js';

export interface Modifiers {
  readonly shift: boolean;
  /** Ctrl, or Cmd on a Mac. */
  readonly mod: boolean;
  readonly alt: boolean;
}

/** Freehand strokes that were drawn alike and joined end to end. */
export interface Trail {
  /** Names all that they were drawn with. */
  readonly manner: string;
  /** The cel as it was before the first. */
  readonly under: Surface;
  readonly paths: readonly (readonly StrokePoint[])[];
}

/** What the hand has done so far, in the picture's pixels. */
export interface Stroke {
  /**
   * Freehand: every point passed. Two points: where it began and where it is. Click: where it is.
   * Many points: those placed so far, which stay open to dragging until the shape is finished.
   */
  readonly points: readonly StrokePoint[];
  readonly modifiers: Modifiers;
  /** The keys that were held at the press, if they may differ from those held now. */
  readonly pressed?: Modifiers;
}

/** Everything else that a stroke's result depends on. */
export interface ToolContext extends PaintContext {
  /** What is chosen in the timeline, if that is more than the current cel. */
  readonly range?: CelRange;
  /** Where the last stroke that is still in the picture ended. */
  readonly lastPoint?: Point;
  /** That stroke's trail, if nothing was done since. */
  readonly trail?: Trail;
  readonly choice?: ShapeChoice;
  /** The cell that is laid on a tilemap, if the tools place whole tiles. */
  readonly tileInHand?: number;
  /** How near a handle or a shape a press must be to take hold of it, in the picture's pixels. */
  readonly reach?: number;
}

/** What a stroke gives. It is shown while the stroke lasts, and committed as it stands when the stroke ends. */
export interface StrokeResult {
  readonly picture: Picture;
  /** For the status bar. */
  readonly status?: string;
  /** The geometry that was drawn, if the catalogue can draw it again. */
  readonly shape?: Shape;
  /** What was drawn along with it, such as a graph's axes. */
  readonly besides?: readonly Shape[];
  /** The id that `shape` has on a shape layer. */
  readonly shapeId?: number;
  /** The shapes that are selected afterwards. */
  readonly choice?: ShapeChoice;
  /** The box that is being dragged around shapes. */
  readonly box?: Rect;
  /** Names the undo step, where the tool's name would not do. */
  readonly label?: string;
  /** Why the stroke does nothing. It is shown when the stroke ends. */
  readonly refusal?: string;
  /** What the user should know of a stroke that is made all the same. It is shown when the stroke ends. */
  readonly remark?: string;
  /** Becomes the colour of the button that is down. */
  readonly picked?: Color;
  /** Which of an indexed picture's entries that is. */
  readonly pickedEntry?: number;
  /** Becomes the tile in hand. */
  readonly pickedTile?: number;
  readonly handles?: Handles;
  readonly trail?: Trail;
}

/** How a shape of many points can be adjusted before it is finished. */
export interface Handles {
  /** The stroke's points, then any that the tool has placed for the time being. */
  readonly points: readonly Point[];
  /** Guide lines, such as those from a curve's ends to its controls. */
  readonly arms?: readonly (readonly [Point, Point])[];
  /** What a press away from the handles does: add a point to the path, place a control, or start a new shape. */
  readonly next: 'point' | 'control' | 'shape';
  /** Whether a click on the first point finishes it, as one on the last always does. */
  readonly closes?: boolean;
}

export interface Tool {
  readonly id: string;
  readonly name: string;
  readonly icon: IconNode;
  readonly key?: string;
  /** How to use it and what the modifier keys do. */
  readonly hint: string;
  readonly gesture: 'freehand' | 'two-points' | 'many-points' | 'click' | 'pan';
  /** Whether it writes to the current layer, which must then be visible and unlocked. */
  readonly paints: boolean;
  /** Whether it reads Alt itself. With any other tool, Alt gives the picker. */
  readonly usesAlt?: boolean;
  /** What it prints, if it is a stamp. */
  readonly stamp?: Stamp;
  /** Which algorithms it offers, and the one it starts on. */
  readonly algorithms?: { readonly kind: Algorithm['kind']; readonly initial: string };
  readonly options: readonly OptionSpec[];
  /**
   * The returned function is called as the stroke grows. It may keep work from earlier calls,
   * but must give what a fresh one would give for the same stroke.
   */
  start(context: ToolContext): Follower;
  /** What it does on a shape layer, if not `start`. Whatever `shape` or `trail` that gives stays live there. */
  readonly onShapes?: 'needs-pixels' | Tool['start'];
  /** What it does on a reference layer, if not `start`. Its points there may lie between pixels. */
  readonly onReference?: Tool['start'];
}

/** Gives work for what can take long on a large picture. Such work may be dropped at any pause. */
export type Follower = (stroke: Stroke) => MaybeWork<StrokeResult>;

export function* resultOf(follow: Follower, stroke: Stroke): Work<StrokeResult> {
  return yield* asWork(follow(stroke));
}
