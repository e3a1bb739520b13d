import { collecting, type Report } from '../../src/formats/report.js';
import { fileJobs } from './file-jobs.js';

export type Reply = { done: number } | { result: unknown; losses: string[] } | { problem: string };

const reply = (message: Reply, transfer: Transferable[] = []): void => postMessage(message, { transfer });

/** A result's one large buffer is moved, not copied. */
function buffersOf(result: unknown): Transferable[] {
  const { bytes, image } = result as { bytes?: Uint8Array; image?: { data: Uint8ClampedArray } };
  const view = bytes ?? image?.data;
  return view ? [view.buffer as ArrayBuffer] : [];
}

addEventListener('message', async ({ data }: MessageEvent<{ name: keyof typeof fileJobs; input: never }>) => {
  let told = 0;
  const progress: Report['progress'] = (done) => {
    if (done - told >= 0.01) reply({ done: (told = done) });
  };
  const { report, losses } = collecting({ progress });
  try {
    const result = await fileJobs[data.name](data.input, report);
    reply({ result, losses: [...losses] }, buffersOf(result));
  } catch (error) {
    reply({ problem: error instanceof Error ? error.message : String(error) });
  }
});
