import { alpha, blue, formatColor, green, red, type Color } from '../../pixels/color.js';
import type { FileReport } from '../report.js';
import { oneLine } from '../text.js';

const encodeLines = (lines: readonly string[], end: string): Uint8Array =>
  new TextEncoder().encode(lines.join(end) + end);

const hasAlpha = (colors: readonly Color[]): boolean => colors.some((color) => alpha(color) < 255);

export function writeGimpPalette(colors: readonly Color[], name: string, report: FileReport): Uint8Array {
  const channels = hasAlpha(colors) ? [red, green, blue, alpha] : [red, green, blue];
  if (hasAlpha(colors))
    report.loss('Alpha is written as Aseprite writes it, which GIMP itself does not read.');
  const header = [
    `Name: ${oneLine(name) || 'Untitled'}`,
    hasAlpha(colors) ? 'Channels: RGBA' : 'Columns: 8',
    '#',
  ];
  const rows = colors.map((color) => {
    const numbers = channels.map((channel) => String(channel(color)).padStart(3));
    return `${numbers.join(' ')}\t${formatColor(color).slice(1)}`;
  });
  return encodeLines(['GIMP Palette', ...header, ...rows], '\n');
}

/** `rrggbb`, or `#rrggbbaa` for a colour with alpha: without the `#` that would be Paint.NET's order. */
export const writeHexPalette = (colors: readonly Color[]): Uint8Array =>
  encodeLines(
    colors.map((color) => formatColor(color).slice(alpha(color) < 255 ? 0 : 1)),
    '\n',
  );

export function writeJascPalette(colors: readonly Color[], report: FileReport): Uint8Array {
  if (hasAlpha(colors)) report.loss('Alpha is lost: every colour becomes opaque.');
  const rows = colors.map((color) => `${red(color)} ${green(color)} ${blue(color)}`);
  return encodeLines(['JASC-PAL', '0100', String(colors.length), ...rows], '\r\n');
}
