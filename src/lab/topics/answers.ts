import type { Point } from '../../pixels/rect.js';
import { num, pointText } from '../lessons/notation.js';
import { numbersIn } from '../notes/read-notes.js';
import type { Question } from './topic.js';

/** Two decimals are enough, rounded or cut off. */
const LEEWAY = 0.0101;

const partsOf = ({ answer }: Question): readonly (string | number | Point)[] =>
  typeof answer === 'object' ? answer : [answer];

export const answerText = (question: Question): string =>
  partsOf(question)
    .map((part) => (typeof part === 'object' ? pointText(part) : typeof part === 'number' ? num(part) : part))
    .join(', ');

/** What is wrong with an answer, if anything is. */
export function faultIn(typed: string, question: Question): string | undefined {
  const wanted = partsOf(question).flatMap((part) =>
    typeof part === 'object' ? [part.x, part.y] : typeof part === 'number' ? part : numbersIn(part),
  );
  const given = numbersIn(typed);
  if (given.length !== wanted.length)
    return `The answer has ${wanted.length === 1 ? 'one number' : `${wanted.length} numbers`}, and yours has ${given.length}.`;
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) < LEEWAY;
  const at = given.findIndex((value, index) => !isNear(value, wanted[index]));
  if (at < 0) return undefined;
  const written = typeof question.answer === 'string' ? String(given[at]).padStart(4, '0') : num(given[at]);
  const which = wanted.length > 1 ? `Number ${at + 1} is not` : 'It is not';
  return `${which} ${written}.${isNear(given[at], -wanted[at]) ? ' Check the sign.' : ''}`;
}
