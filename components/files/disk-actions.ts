// What the file commands load on first use.

export { openFiles } from '../../src/editor/files/open-files.js';
export { openLinkedFiles } from '../../src/editor/files/open-linked.js';
export { exportAgain, saveToSource } from '../../src/editor/files/save-in-place.js';
export { browserDisk } from './browser-disk.js';
