import type { Subcommand } from './subcommand.js';

export const subcommand: Subcommand = { help: '', run() {} };
