import type { Command } from '../core/editor.js';

/** Lower case and without accents, in one spelling. */
const wordsOf = (text: string): string[] =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replaceAll('colou', 'colo')
    .replaceAll('gray', 'grey')
    .replaceAll('center', 'centre')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

/** What people also call things. */
const SYNONYMS: Readonly<Record<string, string>> = {
  add: 'new',
  delete: 'remove',
  remove: 'delete',
  duplicate: 'copy',
  merge: 'flatten',
  keys: 'keyboard shortcuts',
  picker: 'eyedropper',
  fill: 'bucket',
  duration: 'speed fps',
  play: 'animation stop',
};

/** Lower is better; Infinity is no match. */
function distance(label: string, section: string, wanted: readonly string[]): number {
  const words = wordsOf(label);
  const synonyms = words.map((word) => (Object.hasOwn(SYNONYMS, word) ? wordsOf(SYNONYMS[word]) : []));
  const costs = wanted.map((part) => {
    const starts = (word: string): boolean => word.startsWith(part);
    if (words.some(starts)) return starts(words[0]) ? 0 : 1;
    if (synonyms.flat().some(starts)) return synonyms[0].some(starts) ? 0.5 : 2;
    if (wordsOf(section).some(starts)) return 3;
    return words.some((word) => word.includes(part)) ? 5 : Infinity;
  });
  return costs.reduce((sum, cost) => sum + cost, words.length / 2);
}

/** The commands that match every word of `query`, best first. An empty query gives all, in order. */
export function searchCommands(
  commands: readonly Command[],
  query: string,
  sectionOf: (command: Command) => string,
): Command[] {
  const wanted = wordsOf(query);
  if (wanted.length === 0) return [...commands];
  return commands
    .map((command) => ({ command, cost: distance(command.label, sectionOf(command), wanted) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .map(({ command }) => command);
}
