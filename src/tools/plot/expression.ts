import jsep from 'jsep';
import { normalize } from './tokens.js';
import { CONSTANTS, FUNCTIONS, modulo } from './vocabulary.js';

/** Gives NaN or an infinity where it is not defined. */
export type Formula = (variable: number) => number;

const MAX_LENGTH = 1000;

const OPERATIONS: Record<string, (a: Formula, b: Formula) => Formula> = {
  '+': (a, b) => (v) => a(v) + b(v),
  '-': (a, b) => (v) => a(v) - b(v),
  '*': (a, b) => (v) => a(v) * b(v),
  '/': (a, b) => (v) => a(v) / b(v),
  '%': (a, b) => (v) => modulo(a(v), b(v)),
  '**': (a, b) => (v) => a(v) ** b(v),
};

/** The tree holds only what `normalize` lets through. */
function formulaOf(expression: jsep.Expression): Formula {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return () => node.value as number;
    case 'Identifier': {
      const constant = CONSTANTS.get(node.name);
      return (variable) => constant ?? variable;
    }
    case 'UnaryExpression': {
      const operand = formulaOf(node.argument);
      return node.operator === '-' ? (variable) => -operand(variable) : operand;
    }
    case 'BinaryExpression': {
      // The parser binds a sign tighter than a power; mathematics reads −x² as −(x²).
      if (node.operator === '**' && node.left.type === 'UnaryExpression')
        return formulaOf({ ...node.left, argument: { ...node, left: node.left.argument } });
      return OPERATIONS[node.operator](formulaOf(node.left), formulaOf(node.right));
    }
    default: {
      const { callee, arguments: given } = node as jsep.CallExpression;
      const [a, b] = given.map(formulaOf);
      const call = FUNCTIONS.get((callee as jsep.Identifier).name) as (...values: number[]) => number;
      if (!call) return a; // Plain brackets.
      return b ? (variable) => call(a(variable), b(variable)) : (variable) => call(a(variable));
    }
  }
}

/** Reads a formula in `variable`, or a constant one. It is parsed, never run as code. */
export function parseFormula(text: string, variable?: string): Formula {
  if (text.length > MAX_LENGTH)
    throw new RangeError(
      `An expression may have 1,000 characters; this one has ${text.length.toLocaleString('en')}.`,
    );
  const heading = /^\s*[a-z](\([a-z]\))?\s*=/i.exec(text)?.[0] ?? '';
  const names = [...CONSTANTS.keys(), ...(variable ? [variable] : [])];
  return formulaOf(jsep(normalize(text, names, heading.length)));
}
