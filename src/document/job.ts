/** Long work cut into short steps, so that whoever runs it can show progress. Run them all, in order. */
export interface Job<Result> {
  readonly steps: readonly (() => void)[];
  result(): Result;
}
