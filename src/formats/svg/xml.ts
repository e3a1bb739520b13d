import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { corrupt, FormatError, truncated } from '../format-error.js';
import { decodeText, oneLine, quoted } from '../text.js';
import { checkSvgLimit } from './limits.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** An element of SVG's own namespace. Those of any other are left out, with all inside them. */
export interface SvgElement {
  /** Without a prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: SvgElement;
  readonly children: readonly SvgElement[];
}

export interface SvgDocument {
  readonly root: SvgElement;
  /** The text of each `style` element. */
  readonly sheets: readonly string[];
  /** The element of this file that a link such as `#wheel` names. */
  find(link: string | undefined): SvgElement | undefined;
}

export function linkOf({ attributes }: SvgElement): string | undefined {
  const prefixed = Object.keys(attributes).find((name) => name.endsWith(':href'));
  return attributes.href ?? (prefixed && attributes[prefixed]);
}

/** Illustrator names its namespaces and styles by entities. Only those that are plain text are read. */
function entityReader(text: string): (reference: string) => string | undefined {
  const declarations = text.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g);
  const values = new Map([...declarations].map((match) => [`&${match[1]};`, match[2] ?? match[3]]));
  let length = 0;
  return (reference) => {
    const value = values.get(reference);
    if (value?.includes('&'))
      throw new FormatError(
        `The SVG's entity ${quoted(reference)} is made of others, which is not supported`,
      );
    checkSvgLimit('entityText', (length += value?.length ?? 0));
    return value;
  };
}

function parsed(text: string): XmlElement {
  const starts = /<[^/!?]/g;
  for (let count = 1; starts.test(text); count++) checkSvgLimit('elements', count);
  try {
    return parseXml(text, { resolveUndefinedEntity: entityReader(text) }).root as XmlElement;
  } catch (error) {
    // The parser goes one call deeper for each level.
    if (/call stack|recursion/i.test(String(error)) && !(error instanceof XmlError))
      checkSvgLimit('depth', Infinity);
    if (!(error instanceof XmlError)) throw error;
    if (/<svg[\s>]/.test(text) && !/svg\s*>|^[^>]*\/>\s*$/.test(text.slice(text.indexOf('<svg'))))
      throw truncated('SVG');
    const cause = oneLine(error.message.slice(0, error.message.lastIndexOf(` (line ${error.line},`)));
    throw corrupt('SVG', `${cause.slice(0, 100)} (line ${error.line}, column ${error.column})`);
  }
}

/** A file that declares no namespace is taken for SVG all the same. */
function isOurs(element: XmlElement): boolean {
  const colon = element.name.indexOf(':');
  const declaration = colon < 0 ? 'xmlns' : `xmlns:${element.name.slice(0, colon)}`;
  for (let at: unknown = element; at instanceof XmlElement; at = at.parent)
    if (declaration in at.attributes) return at.attributes[declaration] === SVG_NAMESPACE;
  return colon < 0;
}

export function parseSvg(bytes: Uint8Array): SvgDocument {
  checkSvgLimit('bytes', bytes.length);
  // The parser takes quadratic time over carriage returns.
  const top = parsed(decodeText(bytes).text.replace(/\r\n?/g, '\n').trimStart());
  const ids = new Map<string, SvgElement>();
  const sheets: string[] = [];

  function adopt(source: XmlElement, depth: number, parent?: SvgElement): SvgElement {
    checkSvgLimit('depth', depth);
    const { attributes } = source;
    const children: SvgElement[] = [];
    const element = { name: source.name.slice(source.name.indexOf(':') + 1), attributes, parent, children };
    if ('id' in attributes && !ids.has(attributes.id)) ids.set(attributes.id, element);
    for (const child of source.children)
      if (child instanceof XmlElement && isOurs(child)) children.push(adopt(child, depth + 1, element));
    if (element.name === 'style' && children.length === 0) sheets.push(source.text);
    return element;
  }

  if (!/^(.*:)?svg$/.test(top.name) || !isOurs(top))
    throw new FormatError(`This XML is not SVG: its outermost element is ${quoted(top.name)}`);
  const root = adopt(top, 0);
  return {
    root,
    sheets,
    find: (link) => (link?.trim().startsWith('#') ? ids.get(link.trim().slice(1)) : undefined),
  };
}
