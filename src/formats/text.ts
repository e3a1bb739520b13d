import { strFromU8, strToU8 } from 'fflate';
import { hasText } from './binary/byte-reader.js';

function encodingOf(bytes: Uint8Array): string {
  if (hasText(bytes, '\xff\xfe')) return 'utf-16le';
  if (hasText(bytes, '\xfe\xff')) return 'utf-16be';
  // With no mark, UTF-16 shows in the zero half of each ASCII character.
  const head = bytes.subarray(0, 256);
  const zeros = [0, 1].map((half) => head.filter((byte, at) => byte === 0 && at % 2 === half).length);
  if (zeros[1] > head.length / 4) return 'utf-16le';
  return zeros[0] > head.length / 4 ? 'utf-16be' : 'utf-8';
}

/** One character of UTF-8 that is not ASCII, in text that has a character for each byte. */
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;
const HIGH_BYTES = new RegExp(`(${UTF8_SEQUENCE.source})|[\\x80-\\xff]`, 'g');

/** Keeps what is valid UTF-8, so that one stray byte spoils no other letter. */
function decodeMixed(bytes: Uint8Array): string {
  const [utf8, legacy] = [new TextDecoder(), new TextDecoder('windows-1252')];
  return strFromU8(bytes, true).replace(HIGH_BYTES, (found, sequence?: string) =>
    // Without `stream`, some versions of Node take this code page for Latin-1.
    sequence ? utf8.decode(strToU8(found, true)) : legacy.decode(strToU8(found, true), { stream: true }),
  );
}

/**
 * Text as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Other bytes are taken for
 * Windows-1252, which gets the ASCII of every legacy code page right, and `guessed` is then true.
 */
export function decodeText(bytes: Uint8Array): { text: string; guessed: boolean } {
  const encoding = encodingOf(bytes);
  const tidy = (text: string): string => text.replace(/^\ufeff+/, '').replace(/\p{Cc}$/u, '');
  try {
    const text = new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
    return { text: tidy(text), guessed: false };
  } catch {
    return { text: tidy(decodeMixed(bytes)), guessed: true };
  }
}

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

/** Not by NFKC, which would make 102 of 10². */
const withPlainSigns = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));

/** Empty cells, a Markdown fence, or Excel's hint at the separator. */
const SAYS_NOTHING = /^([\s,;"]*|```\w*|sep=.?)$/;

/** The lines that say something, trimmed, with ASCII for typographic signs. Any line end will do. */
export const linesOf = (text: string): Line[] =>
  withPlainSigns(text)
    .split(/\r\r?\n|[\r\n\u2028\u2029]/)
    .map((line, index) => ({ number: index + 1, text: line.trim() }))
    .filter((line) => !SAYS_NOTHING.test(line.text));

/** Users' text on one line, for a header or a message. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();

/** The start of some text from a file, in quotes, for a message. */
export const quoted = (text: string): string =>
  `“${oneLine(text.slice(0, 40))}${text.length > 40 ? '…' : ''}”`;
