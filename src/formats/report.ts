import type { FrameBuffer } from '../pixels/frame-buffer.js';

/** Hears how reading or writing a file goes. */
export interface FileReport {
  /** The share of the work that is done, from 0 to 1. */
  progress(done: number): void;
  /** A sentence that names something the result does not keep. The same one may come many times. */
  loss(sentence: string): void;
  /** Each image as the written file will show it, before scaling. */
  preview?(image: FrameBuffer, ms?: number): void;
}

export const UNHEARD: FileReport = { progress() {}, loss() {} };

/** A report for part number `index` of `count` equal parts of the work. */
export const partOf = (report: FileReport, index: number, count: number): FileReport => ({
  ...report,
  progress: (done) => report.progress((index + done) / count),
});

/** A report that keeps each loss once. */
export function collecting(rest: Partial<FileReport> = {}): { report: FileReport; losses: Set<string> } {
  const losses = new Set<string>();
  return { losses, report: { ...UNHEARD, ...rest, loss: (sentence) => void losses.add(sentence) } };
}
