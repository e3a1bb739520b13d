import opentype from 'opentype.js';

/** An OTF of ten units to the pixel at size 10. A is a block of 4 × 6 and V a wedge; both advance by 5. */
export function blocksFile(): Uint8Array {
  const glyph = (letter: string, ...corners: number[][]) => {
    const path = new opentype.Path();
    corners.forEach(([x, y], index) => path[index ? 'lineTo' : 'moveTo'](x, y));
    return new opentype.Glyph({
      name: letter,
      unicode: letter.length === 1 ? letter.charCodeAt(0) : undefined,
      advanceWidth: 50,
      path,
    });
  };
  const glyphs = [
    glyph('.notdef'),
    glyph('A', [0, 0], [40, 0], [40, 60], [0, 60]),
    glyph('V', [20, 0], [40, 60], [0, 60]),
  ];
  const metrics = { unitsPerEm: 100, ascender: 60, descender: -10 };
  return new Uint8Array(
    new opentype.Font({ familyName: 'Blocks', styleName: 'Bold', ...metrics, glyphs }).toArrayBuffer(),
  );
}
