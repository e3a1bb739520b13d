import type { Size } from '../pixels/rect.js';

/** A subcommand's words, sorted. A switch that was given has the value `true`. */
export interface Arguments {
  readonly positional: readonly string[];
  readonly flags: ReadonlyMap<string, string>;
}

/** A negative number is not a flag. */
const isFlag = (word: string): boolean => /^-[^\d.]/.test(word);

/**
 * Reads `--name value`, `--name=value` and `--switch`. The values of one of `lists` are joined by semicolons.
 * Throws on a flag that is not listed or lacks its value.
 */
export function parseFlags(
  words: readonly string[],
  valued: readonly string[],
  switches: readonly string[],
  lists: readonly string[] = [],
): Arguments {
  const positional: string[] = [];
  const flags = new Map<string, string>();
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === '--') continue;
    if (!isFlag(word)) {
      positional.push(word);
      continue;
    }
    const [, name = '', attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (switches.includes(name)) {
      if (attached !== undefined) throw new Error(`--${name} takes no value`);
      flags.set(name, 'true');
    } else if (valued.includes(name)) {
      const value = attached ?? (isFlag(words[at + 1] ?? '') ? undefined : words[++at]);
      if (!value) throw new Error(`--${name} needs a value`);
      flags.set(name, lists.includes(name) && flags.has(name) ? `${flags.get(name)};${value}` : value);
    } else {
      throw new Error(`unknown option "${word}". Known: --${[...valued, ...switches].join(', --')}`);
    }
  }
  return { positional, flags };
}

/** The value of a flag such as `--size 32x32`. */
export function sizeOf(flag: string, text: string): Size {
  const [, width, height] = /^(\d+)[x×](\d+)$/i.exec(text)?.map(Number) ?? [];
  if (!width || !height)
    throw new Error(`${flag} must be a width and a height from 1 up, such as 32x32, not ${text}`);
  return { width, height };
}
