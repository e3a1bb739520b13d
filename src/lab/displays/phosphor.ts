import { parseColor } from '../../pixels/color.js';
import { rampOf } from '../demo/light.js';

/** Refreshes a second that both displays aim for. Times in these models are in refreshes at this rate. */
export const FULL_RATE = 60;

const PERSISTENCE = 0.3;

export const greenPhosphor = rampOf(parseColor('#6dff8a'));

/** The share of its light that a spot still gives at `now`, when the beam strikes it at `struck` in every `period`. */
export const afterglow = (struck: number, now: number, period: number): number =>
  Math.exp(-((((now - struck) % period) + period) % period) / PERSISTENCE);
