// What the stored samples of format 1 hold. Never remake the samples: every later version must open them as they are.
import { surfacePixel } from '../../src/pixels/surface.js';

/** The sample at its current step, as `factsOf` gives it. */
export const SAMPLE = {
  name: 'Héros <1>',
  size: [70, 66],
  layers: [
    { id: 1, name: 'Paper', visible: true, locked: true, opacity: 255, blend: 'normal' },
    { id: 2, name: 'Ink', visible: false, locked: false, opacity: 128, blend: 'multiply' },
  ],
  frames: [
    { id: 1, ms: 100 },
    { id: 2, ms: 250 },
  ],
  palette: [0xff0000ff, 0x80102030],
  floating: { x: 3, y: 4, width: 2, height: 1, angle: 30, cel: { layerId: 2, frameId: 1 } },
  focus: { layerId: 2, frameId: 1 },
  step: 'Second branch',
  pixels: {
    '1:1': [0xffffffff, 0xffffffff, 0xffffffff],
    '1:2': [0xffffffff, 0xffffffff, 0xffffffff],
    '2:1': [0x80102030, 0, 0xff0000ff],
    floating: [0xff00ff00, 0, 0],
    selection: [0, 0xff000000, 0],
  },
};

/** Cel 2:1 at each step. Steps 2 and 3 are both children of step 1. */
export const SAMPLE_INK = [
  [0, 0, 0],
  [0x80102030, 0, 0],
  [0x80102030, 0xff00ff00, 0],
  [0x80102030, 0, 0xff0000ff],
];

export function factsOf({ name, picture, focus, step }) {
  const { width, height, layers, frames, palette, floating, surfaces } = picture;
  const probes = (surface) => [
    surfacePixel(surface, 1, 0),
    surfacePixel(surface, 3, 4),
    surfacePixel(surface, 69, 65),
  ];
  const pixels = Object.fromEntries([...surfaces].map(([key, surface]) => [key, probes(surface)]));
  return { name, size: [width, height], layers, frames, palette, floating, focus, step: step.label, pixels };
}
