/** Unlike `%` in JavaScript, it takes the sign of the divisor, so a sawtooth goes on below zero. */
export const modulo = (a: number, b: number): number => a - b * Math.floor(a / b);

const { abs, acos, asin, atan, atan2, cbrt, ceil, cos, cosh, exp, floor, hypot, log, log10, log2 } = Math;
const { max, min, pow, round, sign, sin, sinh, sqrt, tan, tanh } = Math;

/** All that an expression can call. Each takes as many values as its `length`. */
export const FUNCTIONS = new Map<string, (a: number, b: number) => number>(
  Object.entries({
    ...{ sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh },
    ...{ sqrt, cbrt, exp, ln: log, log, log2, log10, pow, hypot },
    ...{ abs, sign, floor, ceil, round, min, max, mod: modulo },
  }),
);

export const CONSTANTS = new Map(Object.entries({ pi: Math.PI, e: Math.E }));
