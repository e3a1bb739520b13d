import { hasText } from './byte-reader.js';

function encodingOf(bytes: Uint8Array): string {
  if (hasText(bytes, '\xff\xfe')) return 'utf-16le';
  if (hasText(bytes, '\xfe\xff')) return 'utf-16be';
  // With no mark, UTF-16 shows in the zero half of each ASCII character.
  const head = bytes.subarray(0, 256);
  const zeros = [0, 1].map((half) => head.filter((byte, at) => byte === 0 && at % 2 === half).length);
  if (zeros[1] > head.length / 4) return 'utf-16le';
  return zeros[0] > head.length / 4 ? 'utf-16be' : 'utf-8';
}

/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken for
 * Windows-1252, which gets the ASCII of every legacy code page right, and `guessed` is then true.
 */
export function decodeText(bytes: Uint8Array): { text: string; guessed: boolean } {
  const encoding = encodingOf(bytes);
  const tidy = (text: string): string => text.replace(/^\ufeff+/, '').replace(/\p{Cc}$/u, '');
  try {
    const text = new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
    return { text: tidy(text), guessed: false };
  } catch {
    const unmarked = bytes.subarray(hasText(bytes, '\xef\xbb\xbf') ? 3 : 0);
    return { text: tidy(new TextDecoder('windows-1252').decode(unmarked)), guessed: true };
  }
}

/** Users' text on one line, for a header or a message. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();

/** The start of some text from a file, in quotes, for a message. */
export const quoted = (text: string): string =>
  `“${oneLine(text.slice(0, 40))}${text.length > 40 ? '…' : ''}”`;
