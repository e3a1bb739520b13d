/** What holds for every tool. */
export interface DrawingSettings {
  /** Strokes wrap around the picture's edges. */
  readonly tiled: boolean;
}
