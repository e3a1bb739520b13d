import { mediaSignal } from './media-signal.js';

/** Whether the page has its phone layout. */
export const atPhoneWidth = mediaSignal('(max-width: 720px)');
