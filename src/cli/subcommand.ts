export interface Subcommand {
  /** What `--help` prints. */
  readonly help: string;
  /** Takes the words after the subcommand's name. What it throws is printed as one line. */
  run(words: readonly string[]): void | Promise<void>;
}
