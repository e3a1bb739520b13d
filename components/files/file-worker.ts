import { collecting, type FileReport } from '../../src/formats/report.js';
import { fileJobs } from './file-jobs.js';
import { putTogether, takeApart, type Parcel } from './picture-parcels.js';

export type Request = Parcel | { name: keyof typeof fileJobs; input: object };
export type Reply = Parcel | { done: number } | { result: object; losses: string[] } | { problem: string };

const reply = (message: Reply, transfer: Transferable[] = []): void => postMessage(message, { transfer });

/** A result's one large buffer is moved, not copied. */
function buffersOf(result: object): Transferable[] {
  const { bytes, image } = result as { bytes?: Uint8Array; image?: { data: Uint8ClampedArray } };
  const view = bytes ?? image?.data;
  return view ? [view.buffer as ArrayBuffer] : [];
}

async function run(name: keyof typeof fileJobs, input: object): Promise<void> {
  let told = 0;
  const progress: FileReport['progress'] = (done) => {
    if (done - told >= 0.01) reply({ done: (told = done) });
  };
  const { report, losses } = collecting({ progress });
  try {
    const { parcels, rest } = takeApart(await fileJobs[name](input as never, report));
    for (const parcel of parcels) reply(parcel);
    reply({ result: rest, losses: [...losses] }, buffersOf(rest));
  } catch (error) {
    reply({ problem: error instanceof Error ? error.message : String(error) });
  }
}

const received: Parcel[] = [];

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('tiles' in data) received.push(data);
  else void run(data.name, putTogether(received.splice(0), data.input));
});
