import { FUNCTIONS } from './vocabulary.js';

/** What is wrong with an expression, and where: `position` counts characters from 1. */
export class ExpressionError extends Error {
  constructor(
    problem: string,
    readonly position: number,
  ) {
    super(`At character ${position}: ${problem}`);
  }
}

const TOKEN =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(?<name>[a-z]+(?:2|10)?(?=\s*\()|[a-z]+|π)|\*\*|\S/giu;
const OPERATORS = new Map(
  Object.entries({
    '+': '+',
    '-': '-',
    '−': '-',
    '*': '*',
    '×': '*',
    '·': '*',
    '/': '/',
    '÷': '/',
    '%': '%',
    '^': '**',
    '**': '**',
  }),
);
const POWERS = new Map(Object.entries({ '²': '2', '³': '3' }));

/** Stands for a pair of brackets, which the parser's tree would otherwise forget. */
const GROUP = 'group';

/**
 * Checks what people type, where positions are still known, and rewrites it in the parser's notation:
 * `2x^2` becomes `2 * x ** 2`. `names` are the variables and constants allowed.
 */
export function normalize(text: string, names: readonly string[], skipped: number): string {
  const output: string[] = [];
  const brackets: { name: string; position: number; given: number }[] = [];
  let afterValue = false;
  let calling: string | undefined;
  const needsBrackets = (name: string, position: number): Error =>
    new ExpressionError(`“${name}” needs brackets, as in ${name}(2${names.at(-1)}).`, position);

  for (const { 0: typed, index, groups } of text.slice(skipped).matchAll(TOKEN)) {
    const position = skipped + index + 1;
    const fail = (problem: string): never => {
      throw new ExpressionError(problem, position);
    };
    const name = groups?.name?.toLowerCase().replace('π', 'pi');
    if (calling && typed !== '(') throw needsBrackets(calling, position);
    if (afterValue && (name || typed === '(')) output.push('*');
    const open = brackets.at(-1);

    if (groups?.number) {
      if (afterValue) fail(`an operator is missing before “${typed}”.`);
      output.push(String(Math.min(Number(typed), Number.MAX_VALUE)));
    } else if (name && FUNCTIONS.has(name)) {
      calling = name;
    } else if (name) {
      if (!names.includes(name)) fail(unknownName(typed, names));
      output.push(name);
    } else if (typed === '(') {
      brackets.push({ name: calling ?? GROUP, position, given: 1 });
      output.push(`${calling ?? GROUP}(`);
      calling = undefined;
    } else if (OPERATORS.has(typed)) {
      if (!afterValue && !'+-−'.includes(typed)) fail(`a value is missing before “${typed}”.`);
      output.push(OPERATORS.get(typed) as string);
    } else if (POWERS.has(typed) || typed === ')' || typed === ',') {
      if (!afterValue) fail(`a value is missing before “${typed}”.`);
      const wanted = FUNCTIONS.get(open?.name ?? '')?.length ?? 1;
      if (typed === ')' && !open) fail('this bracket closes nothing.');
      if (typed === ')' && open && open.given < wanted) fail(`“${open.name}” takes ${wanted} values.`);
      if (typed === ',' && (!open || ++open.given > wanted))
        fail('this comma is one too many. Write decimals with a point, as in 1.5.');
      if (typed === ')') brackets.pop();
      output.push(POWERS.has(typed) ? `** ${POWERS.get(typed)}` : typed);
    } else {
      fail(typed === '|' ? 'write |x| as abs(x).' : `“${typed}” has no meaning here.`);
    }
    afterValue = !calling && !OPERATORS.has(typed) && typed !== '(' && typed !== ',';
  }

  const unclosed = brackets.at(-1);
  if (calling) throw needsBrackets(calling, text.length + 1);
  if (!afterValue) throw new ExpressionError('a value is missing at the end.', text.length + 1);
  if (unclosed) throw new ExpressionError('this bracket is never closed.', unclosed.position);
  return output.join(' ');
}

function unknownName(typed: string, names: readonly string[]): string {
  const called = [...FUNCTIONS.keys()].findLast((name) => typed.toLowerCase().startsWith(name));
  const hint = called
    ? `Did you mean ${called}(${typed.slice(called.length)})?`
    : `Use ${names.join(', ')} or a function such as sin, with * between names.`;
  return `“${typed}” is not known. ${hint}`;
}
