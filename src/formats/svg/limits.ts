import { LIMITS } from '../../document/checks/limits.js';

const SVG_LIMITS = {
  bytes: 128 * 2 ** 20,
  depth: 256,
  /** Of every kind, with each `use` expanded. */
  elements: 1_000_000,
  shapes: LIMITS.shapes,
  segments: LIMITS.segments,
  /** Characters of attributes and styles, with each `use` expanded. */
  expandedText: 2 ** 26,
  /** Characters that entities may stand for, in all. */
  entityText: 2 ** 24,
  /** Tests of a style rule against an element, in all. */
  styleTests: 10_000_000,
} as const;

const UNITS: Record<keyof typeof SVG_LIMITS, string> = {
  bytes: 'bytes',
  depth: 'levels of nesting',
  elements: 'elements',
  shapes: 'shapes',
  segments: 'path segments',
  expandedText: 'characters of attributes and styles',
  entityText: 'characters from entities',
  styleTests: 'tests of style rules',
};

/** Throws a RangeError that names the limit, if `amount` is past it. */
export function checkSvgLimit(limit: keyof typeof SVG_LIMITS, amount: number): void {
  if (amount <= SVG_LIMITS[limit]) return;
  throw new RangeError(
    `The SVG is past the limit of ${SVG_LIMITS[limit].toLocaleString('en')} ${UNITS[limit]}`,
  );
}
