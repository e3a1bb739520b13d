import { corrupt } from '../format-error.js';
import { quoted } from '../text.js';
import { SHAPE_ELEMENTS } from './geometry.js';
import { checkSvgLimit } from './limits.js';
import { linkOf, type SvgDocument, type SvgElement } from './xml.js';

const CONTAINERS = new Set('svg g a switch symbol'.split(' '));

/** What is drawn as part of `element`: its children, or what a `use` names. A symbol is drawn only by a `use`. */
export function partsOf(element: SvgElement, document: SvgDocument): readonly SvgElement[] {
  if (element.name === 'use') return [document.find(linkOf(element)) ?? []].flat();
  if (!CONTAINERS.has(element.name)) return [];
  const parts = element.children.filter(({ name }) => name !== 'symbol');
  if (element.name !== 'switch') return parts;
  const isOffered = ({ name, attributes }: SvgElement): boolean =>
    !['title', 'desc', 'metadata'].includes(name) &&
    attributes.requiredExtensions === undefined &&
    /\ben\b/.test(attributes.systemLanguage ?? 'en');
  return parts.filter(isOffered).slice(0, 1);
}

interface Tally {
  elements: number;
  shapes: number;
  depth: number;
}

/** Throws if the drawing, with every `use` expanded, is endless or past a limit. Each element is looked at once. */
export function checkExpansion(document: SvgDocument): void {
  const known = new Map<SvgElement, Tally | 'open'>();
  function tallyOf(element: SvgElement, level: number): Tally {
    const found = known.get(element);
    if (found === 'open')
      throw corrupt('SVG', `${quoted(element.attributes.id ?? element.name)} is used inside itself`);
    checkSvgLimit('depth', level + (found?.depth ?? 0));
    if (found) return found;
    known.set(element, 'open');
    const tally = { elements: 1, shapes: Number(SHAPE_ELEMENTS.has(element.name)), depth: 0 };
    for (const part of partsOf(element, document)) {
      const { elements, shapes, depth } = tallyOf(part, level + 1);
      checkSvgLimit('shapes', (tally.shapes += shapes));
      checkSvgLimit('elements', (tally.elements += elements));
      tally.depth = Math.max(tally.depth, depth + 1);
    }
    known.set(element, tally);
    return tally;
  }
  tallyOf(document.root, 0);
}
