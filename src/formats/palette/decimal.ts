import { rgba, type Color } from '../../pixels/color.js';
import { corrupt, truncated } from '../format-error.js';
import type { Line } from '../text.js';
import { badLine } from './bad-line.js';

/** Red, green, blue and perhaps alpha. What follows them is the colour's name. */
function colorOf(line: Line, hasAlpha: boolean): Color {
  const words = line.text.split(/[\s,;]+/, 4);
  const channels = words.slice(0, hasAlpha && /^\d+$/.test(words[3]) ? 4 : 3);
  if (channels.length < 3 || channels.some((word) => !/^\d+$/.test(word) || Number(word) > 255)) {
    throw badLine(line, 'three whole numbers from 0 to 255');
  }
  const [r, g, b, a] = channels.map(Number);
  return rgba(r, g, b, a);
}

const isComment = ({ text }: Line): boolean => /^(#|;|\/\/)/.test(text);

/** The lines after `GIMP Palette`. Aseprite's `Channels: RGBA` adds alpha. */
export function readGimp(lines: readonly Line[]): Color[] {
  const hasAlpha = lines.some(({ text }) => /^channels\s*:\s*rgba/i.test(text));
  return lines
    .filter((line) => !isComment(line) && !/^(name|columns|channels)\s*:/i.test(line.text))
    .map((line) => colorOf(line, hasAlpha));
}

/** The lines after `JASC-PAL`: a version, a count and the colours. */
export function readJasc(lines: readonly Line[]): Color[] {
  const [version, count, ...rows] = lines.filter((line) => !isComment(line));
  if (!count) throw truncated('JASC palette');
  if (!/^0?100$/.test(version.text)) throw badLine(version, 'the version, 0100');
  if (!/^\d+$/.test(count.text)) throw badLine(count, 'the number of colours');
  const colors = rows.map((line) => colorOf(line, true));
  if (colors.length !== Number(count.text)) {
    throw corrupt('JASC palette', `it declares ${Number(count.text)} colours and holds ${colors.length}`);
  }
  return colors;
}
