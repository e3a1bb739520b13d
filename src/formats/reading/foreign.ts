import { FormatError } from '../format-error.js';

// Other programs' formats that we know by sight and do not read.

const AS_PNG = 'Export it as PNG, and open that';
const AS_ANIMATION = 'Export it as PNG, or its animation as GIF or a sprite sheet, and open that';

const INSTEAD: Readonly<Record<string, string>> = {
  'Photoshop (PSD)': 'Export it as PNG, a file for each layer if you need the layers, and open that',
  Krita: AS_ANIMATION,
  Pixelorama: AS_ANIMATION,
  'Pyxel Edit': AS_ANIMATION,
  'Adobe Swatch Exchange': 'Export the colours as an ACT or GIMP palette, and open that',
};

/** The entry by which each program's zip is told. */
const ZIP_ENTRIES: readonly (readonly [format: string, ...entries: string[]])[] = [
  ['Krita', 'maindoc.xml'],
  ['OpenRaster', 'stack.xml'],
  ['Pixelorama', 'data.json', 'mimetype'],
  ['Pixelorama', 'data.json', 'image_data/frames/1/layer_1'],
  ['Pyxel Edit', 'docData.json'],
  ['Pyxel', 'pyxel_resource.toml'],
  ['Pyxel', 'pyxel_resource/version'],
];

/** A refusal that names the format and says what to export instead. */
export const foreignFormat = (format: string): FormatError =>
  new FormatError(`${format} is not supported. ${INSTEAD[format] ?? AS_PNG}`);

/** The refusal for a zip with these entries, if it is another editor's document. */
export function foreignZip(entries: ReadonlyMap<string, unknown>): FormatError | undefined {
  const found = ZIP_ENTRIES.find(([, ...names]) => names.every((name) => entries.has(name)));
  return found && foreignFormat(found[0]);
}
