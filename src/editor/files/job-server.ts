import { collecting } from '../../formats/report.js';
import { messageOf } from '../core/notices.js';
import type { FileJobs } from './file-jobs.js';
import { putTogether, takeApart, type Parcel } from './picture-parcels.js';

// The worker's protocol. A request is any parcels, then the job's name and input.
// Its answer is any progress, then either a problem, or any parcels and the result.

export type JobRequest = Parcel | { name: keyof FileJobs; input: object };
export type JobReply = Parcel | { done: number } | { result: object; losses: string[] } | { problem: string };

/** A result's one large buffer is moved, not copied. */
function buffersOf(result: object): ArrayBuffer[] {
  const { bytes, image } = result as { bytes?: Uint8Array; image?: { data: Uint8ClampedArray } };
  const view = bytes ?? image?.data;
  return view ? [view.buffer as ArrayBuffer] : [];
}

/** The worker's end: give what it returns each message that arrives. */
export function jobServer(
  jobs: FileJobs,
  reply: (message: JobReply, transfer?: ArrayBuffer[]) => void,
): (request: JobRequest) => void {
  async function run(name: keyof FileJobs, input: object): Promise<void> {
    let lastSent = 0;
    const progress = (done: number): void => {
      if (done - lastSent >= 0.01) reply({ done: (lastSent = done) });
    };
    const { report, losses } = collecting({ progress });
    try {
      const { parcels, rest } = takeApart(await jobs[name](input as never, report));
      for (const parcel of parcels) reply(parcel);
      reply({ result: rest, losses: [...losses] }, buffersOf(rest));
    } catch (error) {
      reply({ problem: messageOf(error) });
    }
  }

  const received: Parcel[] = [];
  return (request) => {
    if ('tiles' in request) received.push(request);
    else void run(request.name, putTogether(received.splice(0), request.input));
  };
}
