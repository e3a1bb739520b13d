import type { OptionSpec, OptionValues } from '../raster/option.js';

export type FormatId =
  | 'png'
  | 'bmp'
  | 'svg'
  | 'gif'
  | 'apng'
  | 'ico'
  | 'sheet'
  | 'frames'
  | 'tiled'
  | 'aseprite'
  | 'jaggies'
  | 'gpl'
  | 'hex'
  | 'pal';

/** What the export dialog, the command line and the library offer. The writers are in write-file.ts. */
export interface ExportFormat {
  readonly id: FormatId;
  readonly name: string;
  readonly description: string;
  readonly extension: string;
  /** How much of the document it needs. */
  readonly holds: 'frame' | 'frames' | 'palette' | 'project';
  /** It does not flatten the layers, and its writer says what it loses. */
  readonly keepsLayers?: boolean;
  /** It holds each visible layer as tiles, and so needs the tilesets. */
  readonly keepsTiles?: boolean;
  /** On the command line it is chosen by a switch with its id, since its extension is another format's too. */
  readonly switched?: boolean;
  /** Each is a flag of the command line too. */
  readonly options: readonly OptionSpec[];
}

const whole = { type: 'number', integer: true } as const;
const scale: OptionSpec = { ...whole, id: 'scale', label: 'Scale', initial: 1, min: 1, max: 16_384 };
const indexed: OptionSpec = {
  id: 'indexed',
  label: 'Indexed, in palette order',
  type: 'flag',
  initial: false,
};
const depth: OptionSpec = {
  id: 'depth',
  label: 'Depth',
  type: 'choice',
  initial: 'auto',
  choices: [
    { value: 'auto', label: 'Automatic (24 or 32 bits)' },
    { value: '32', label: '32 bits, with alpha' },
    { value: '24', label: '24 bits' },
    { value: '8', label: '8 bits, 256 colours' },
    { value: 'rle8', label: '8 bits, run-length (RLE8)' },
    { value: '4', label: '4 bits, 16 colours' },
    { value: '1', label: '1 bit, 2 colours' },
  ],
};
const playing: OptionSpec[] = [
  { id: 'loop', label: 'Loop', type: 'flag', initial: true },
  {
    ...whole,
    id: 'plays',
    label: 'Plays',
    description: 'How many times it loops; 0 is for ever. If blank, as the tag or the opened file says',
    min: 0,
    max: 65_535,
  },
];
const sizes: OptionSpec = {
  id: 'sizes',
  label: 'Sizes',
  type: 'choice',
  initial: 'auto',
  choices: [
    { value: 'auto', label: 'Its own, and the usual' },
    { value: '16,32,48', label: '16, 32, 48 (favicon)' },
    { value: '16,32,48,256', label: '16, 32, 48, 256' },
    { value: '16,32,64,128,256', label: '16, 32, 64, 128, 256' },
    { value: '16,20,24,32,40,48,64,256', label: '16 to 256 (Windows)' },
  ],
};
const flag = { type: 'flag', initial: false } as const;
const sheetOptions: OptionSpec[] = [
  {
    id: 'engine',
    label: 'Engine',
    description: 'Gives that engine an animation for each tag',
    type: 'choice',
    initial: 'none',
    choices: [
      { value: 'none', label: 'Any (Aseprite’s JSON)' },
      { value: 'phaser', label: 'Phaser' },
      { value: 'pixi', label: 'PixiJS' },
    ],
  },
  { ...whole, id: 'columns', label: 'Columns', min: 1, max: 4096 },
  {
    ...whole,
    id: 'spacing',
    label: 'Spacing',
    description: 'Pixels between frames, before scaling',
    initial: 0,
    min: 0,
    max: 256,
  },
  {
    ...whole,
    id: 'extrude',
    label: 'Extrude',
    description: 'Pixels of padding around each frame, filled with its edge, before scaling',
    initial: 0,
    min: 0,
    max: 64,
  },
  { ...flag, id: 'tag-rows', label: 'A row for each tag' },
  { ...flag, id: 'trim', label: 'Trim transparent edges' },
  { ...flag, id: 'merge', label: 'Store equal frames once' },
  { id: 'json', label: 'With JSON, in a zip', type: 'flag', initial: true },
];
const tileSide = { ...whole, description: 'If blank, that of the tilemap', min: 1, max: 4096 } as const;

export const exportFormats: readonly ExportFormat[] = [
  {
    id: 'png',
    name: 'PNG',
    description: 'Exact colours and alpha.',
    extension: 'png',
    holds: 'frame',
    options: [scale, indexed],
  },
  {
    id: 'bmp',
    name: 'BMP',
    description: 'A Windows bitmap.',
    extension: 'bmp',
    holds: 'frame',
    options: [scale, depth],
  },
  {
    id: 'svg',
    name: 'SVG',
    description: 'Shapes as shapes, and pixels as merged rectangles.',
    extension: 'svg',
    holds: 'frame',
    keepsLayers: true,
    options: [scale],
  },
  {
    id: 'gif',
    name: 'Animated GIF',
    description: 'Every frame, in up to 256 exact colours each.',
    extension: 'gif',
    holds: 'frames',
    options: [scale, ...playing],
  },
  {
    id: 'apng',
    name: 'Animated PNG',
    description: 'Every frame, with exact colours, alpha and durations.',
    extension: 'apng',
    holds: 'frames',
    options: [scale, ...playing],
  },
  {
    id: 'ico',
    name: 'Icon (ICO)',
    description: 'Several sizes in one file. Shapes are redrawn for each.',
    extension: 'ico',
    holds: 'frame',
    options: [sizes],
  },
  {
    id: 'sheet',
    name: 'Sprite sheet',
    description: "Every frame on one PNG. The JSON has Aseprite's layout, which game engines load.",
    extension: 'zip',
    holds: 'frames',
    switched: true,
    options: [scale, ...sheetOptions, indexed],
  },
  {
    id: 'frames',
    name: 'Numbered frames',
    description: 'A PNG for each frame, in a zip.',
    extension: 'zip',
    holds: 'frames',
    options: [scale, indexed],
  },
  {
    id: 'tiled',
    name: 'Tiled map',
    description: 'A .tmj map and its tileset PNG, in a zip, for Tiled and game engines.',
    extension: 'zip',
    holds: 'frame',
    keepsTiles: true,
    switched: true,
    options: [
      { ...tileSide, id: 'tile-width', label: 'Tile width' },
      { ...tileSide, id: 'tile-height', label: 'Tile height' },
    ],
  },
  {
    id: 'aseprite',
    name: 'Aseprite',
    description: 'Layers, frames, tags, slices, tilemaps and palette, for Aseprite and what reads its files.',
    extension: 'aseprite',
    holds: 'frames',
    keepsLayers: true,
    options: [],
  },
  {
    id: 'jaggies',
    name: 'Jaggies project',
    description: 'Everything: layers, frames and palette.',
    extension: 'jaggies',
    holds: 'project',
    options: [{ id: 'history', label: 'With undo history', type: 'flag', initial: false }],
  },
  {
    id: 'gpl',
    name: 'GIMP palette',
    description: 'For GIMP, Aseprite, Krita and Piskel.',
    extension: 'gpl',
    holds: 'palette',
    options: [],
  },
  {
    id: 'hex',
    name: 'Hex palette',
    description: 'One rrggbb colour a line.',
    extension: 'hex',
    holds: 'palette',
    options: [],
  },
  {
    id: 'pal',
    name: 'JASC palette',
    description: "Paint Shop Pro's text format.",
    extension: 'pal',
    holds: 'palette',
    options: [],
  },
];

export const exportFormat = (id: unknown): ExportFormat | undefined =>
  exportFormats.find((format) => format.id === id);

/** A sheet without its JSON is a plain PNG. */
export const extensionOf = (format: ExportFormat, options: OptionValues): string =>
  options.json === false ? 'png' : format.extension;
