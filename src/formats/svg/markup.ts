import { alpha, formatColor, withAlpha, type Color } from '../../pixels/color.js';

/** Those that are undefined are left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Users' text, made safe between tags and in an attribute. */
export const escaped = (text: string): string =>
  text
    .replace(NOT_IN_XML, '\ufffd')
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);

export const shortNumber = (value: number): number => Math.round(value * 1e4) / 1e4 + 0;

/** `children` are lines of markup. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  let tag = name;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined)
      tag += ` ${key}="${typeof value === 'number' ? shortNumber(value) : escaped(value)}"`;
  return children.length > 0 ? `<${tag}>\n${children.join('\n')}\n</${name}>` : `<${tag}/>`;
}

/** `level` is from 0 to 255. */
export const opacityOf = (level: number): number | undefined => (level < 255 ? level / 255 : undefined);

export const paintOf = (part: 'fill' | 'stroke', color: Color): Attributes => ({
  [part]: formatColor(withAlpha(color, 255)),
  [`${part}-opacity`]: opacityOf(alpha(color)),
});
