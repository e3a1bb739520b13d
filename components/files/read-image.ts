import type { ImageDataLike } from '../../src/pixels/frame-buffer.js';
import { runFileJob } from './run-file-job.js';

/** A picture file's first frame, flattened: exact for the formats that we decode. What it throws gives the cause. */
export const readImage = async (blob: Blob): Promise<ImageDataLike> =>
  (await runFileJob('image', blob)).result.image;
