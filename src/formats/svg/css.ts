import type { FileReport } from '../report.js';
import { quoted } from '../text.js';
import { checkSvgLimit } from './limits.js';
import type { SvgElement } from './xml.js';

/** For each property, the values that an element is given, strongest first: one that is not understood yields to the next. */
export type Declared = ReadonlyMap<string, readonly string[]>;

interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

/** One step of a selector, such as `path.thin`. */
interface Compound {
  /** Each is `name`, `.class` or `#id`. */
  readonly keys: readonly string[];
  /** Whether the step before it must be its parent, not just an ancestor. */
  readonly child: boolean;
}

interface Rule {
  readonly steps: readonly Compound[];
  readonly specificity: number;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

const MOST_STEPS = 32;

const withoutComments = (css: string): string => css.replace(/\/\*[^]*?(?:\*\/|$)/g, ' ');

function parseDeclarations(text: string): Declaration[] {
  return text.split(';').flatMap((declaration) => {
    const colon = declaration.indexOf(':');
    if (colon < 0) return [];
    const [value, mark] = declaration.slice(colon + 1).split(/!\s*(?=important)/i);
    const property = declaration.slice(0, colon).trim().toLowerCase();
    return { property, value: value.trim(), important: mark !== undefined };
  });
}

/** Names, classes and ids, joined by spaces and `>`. Undefined for any other selector. */
function parseSelector(selector: string): Compound[] | undefined {
  const words = selector.replace(':root', 'svg').match(/>|[^\s>]+/g) ?? [];
  const steps: Compound[] = [];
  for (const [index, word] of words.entries()) {
    if (word === '>') continue;
    const keys = word.match(/[.#]?[\p{L}\d_-]+/gu) ?? [];
    if (keys.join('') !== word.replace(/^\*/, '')) return undefined;
    steps.push({ keys, child: words[index - 1] === '>' });
  }
  return steps.length > 0 && steps.length <= MOST_STEPS ? steps : undefined;
}

const weightOf = (key: string): number => (key[0] === '#' ? 1e6 : key[0] === '.' ? 1e3 : 1);

/** The blocks at the top level of a sheet, each with what stands before it. */
function* blocksOf(css: string): Generator<readonly [head: string, body: string]> {
  let [depth, start, open] = [0, 0, 0];
  for (const { 0: mark, index } of css.matchAll(/[{};]/g)) {
    if (mark === '{' && depth++ === 0) open = index;
    else if (mark === '}' && depth > 0 && --depth === 0)
      yield [css.slice(start, open).trim(), css.slice(open + 1, index)];
    if (depth === 0) start = index + 1;
  }
}

/** By the last key of their selectors, so that an element is tested against few of them. */
function indexRules(sheets: readonly string[], report: FileReport): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  let [order, skipped] = [0, ''];
  for (const [head, body] of sheets.flatMap((sheet) => [...blocksOf(withoutComments(sheet))])) {
    const declarations = parseDeclarations(body);
    for (const selector of head.startsWith('@') ? [head] : head.split(',')) {
      const steps = parseSelector(selector);
      if (!steps) {
        skipped ||= selector.trim();
        continue;
      }
      const specificity = steps.flatMap(({ keys }) => keys).reduce((sum, key) => sum + weightOf(key), 0);
      const key = steps[steps.length - 1].keys.at(-1) ?? '*';
      if (!index.has(key)) index.set(key, []);
      index.get(key)?.push({ steps, specificity, order: order++, declarations });
    }
  }
  if (skipped) report.loss(`Style rules such as ${quoted(skipped)} are not applied.`);
  return index;
}

function remembering<T>(compute: (element: SvgElement) => T): (element: SvgElement) => T {
  const known = new Map<SvgElement, T>();
  return (element) => known.get(element) ?? (known.set(element, compute(element)).get(element) as T);
}

/** Gives what attributes, style sheets and `style` declare for an element. */
export function cascade(sheets: readonly string[], report: FileReport): (element: SvgElement) => Declared {
  const index = indexRules(sheets, report);
  let tests = 0;
  const keysOf = remembering(({ name, attributes }) => {
    const classes = attributes.class?.match(/\S+/g) ?? [];
    return new Set(['*', name, `#${attributes.id ?? ''}`, ...classes.map((word) => `.${word}`)]);
  });

  function matches(element: SvgElement, steps: readonly Compound[], last: number): boolean {
    checkSvgLimit('styleTests', (tests += 1 + steps[last].keys.length));
    if (!steps[last].keys.every((key) => keysOf(element).has(key))) return false;
    if (last === 0) return true;
    for (let above = element.parent; above; above = steps[last].child ? undefined : above.parent)
      if (matches(above, steps, last - 1)) return true;
    return false;
  }

  const fromSheets = (element: SvgElement): Declaration[] =>
    [...keysOf(element)]
      .flatMap((key) => index.get(key) ?? [])
      .filter(({ steps }) => matches(element, steps, steps.length - 1))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap(({ declarations }) => {
        checkSvgLimit('styleTests', (tests += declarations.length));
        return declarations;
      });

  return remembering((element) => {
    const { style = '', ...attributes } = element.attributes;
    const styled = [
      ...(index.size > 0 ? fromSheets(element) : []),
      ...parseDeclarations(withoutComments(style)),
    ];
    const declared = new Map(Object.entries(attributes).map(([name, value = '']) => [name, [value.trim()]]));
    for (const { property, value } of styled.sort((a, b) => Number(a.important) - Number(b.important)))
      declared.set(property, [value, ...(declared.get(property)?.slice(0, 3) ?? [])]);
    return declared;
  });
}
