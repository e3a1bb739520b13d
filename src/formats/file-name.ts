/** Well under the 255 bytes that file systems allow, with room for a number and an extension. */
const MOST_BYTES = 200;

/** A picture's name as the start of a file's: nothing in it can be a path, or upset Windows, macOS or Linux. */
export function safeStem(name: string): string {
  const allowed = name.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Zl}\p{Zp}<>:"/\\|?*]/gu, '_');
  const { read } = new TextEncoder().encodeInto(allowed, new Uint8Array(MOST_BYTES));
  const stem = allowed.slice(0, read).replace(/^[.\s]+|[.\s]+$/g, '') || 'picture';
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}` : stem;
}

/** For files that a game engine loads, since it puts their names into an address as they are. */
export const addressStem = (name: string): string => safeStem(name).replace(/[#%]/g, '_');

/** A file's name as a picture's. */
export const withoutExtension = (fileName: string): string =>
  fileName.replace(/(?<=.)\.\w{1,8}$/, '') || 'Untitled';
