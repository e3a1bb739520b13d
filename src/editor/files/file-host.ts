import type { RunJob } from './job-runner.js';

/** What the rules about files need from a page. */
export interface FileHost {
  readonly runJob: RunJob;
  download(name: string, bytes: Uint8Array, mediaType: string): void;
}
