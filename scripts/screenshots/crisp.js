import { chromiumArguments } from '../chromium.js';

/** Options for the driver's `open`. Text without coloured fringes scales better, and makes smaller files. */
export const CRISP = { args: [...chromiumArguments, '--disable-lcd-text'] };
