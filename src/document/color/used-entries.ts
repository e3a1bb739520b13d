import { TRANSPARENT, type Color } from '../../pixels/color.js';
import { boundsOf, intersect, type Rect } from '../../pixels/rect.js';
import { tileRect, type Surface } from '../../pixels/surface.js';
import { offsetInTile, type Tile } from '../../pixels/tile.js';
import type { Work } from '../../pixels/work.js';
import { indexPixel, MOST_ENTRIES, numberedPixel, type ColorMode } from './indexed.js';

/** Which of the `sought` pixels each tile and surface holds, so that a stroke costs only what it touched. */
interface Findings {
  readonly sought: ReadonlySet<Color>;
  readonly tiles: WeakMap<Uint32Array, { readonly extent: number; readonly found: readonly Color[] }>;
  readonly surfaces: WeakMap<Surface, readonly Color[]>;
}

const noFindings = (sought: readonly Color[]): Findings => ({
  sought: new Set(sought),
  tiles: new WeakMap(),
  surfaces: new WeakMap(),
});

const ofIndices = noFindings([
  TRANSPARENT,
  ...Array.from({ length: MOST_ENTRIES }, (_, at) => numberedPixel(at)),
]);
const ofColors = new WeakMap<readonly Color[], Findings>();

function foundInTile({ sought, tiles }: Findings, tile: Tile, { width, height }: Rect): readonly Color[] {
  if (typeof tile === 'number') return sought.has(tile) ? [tile] : [];
  const extent = (width << 8) | height;
  const known = tiles.get(tile);
  if (known?.extent === extent) return known.found;
  const found = new Set<Color>();
  for (let y = 0; y < height; y++) {
    for (let start = offsetInTile(0, y), at = start; at < start + width; at++)
      if ((at === start || tile[at] !== tile[at - 1]) && sought.has(tile[at])) found.add(tile[at]);
  }
  tiles.set(tile, { extent, found: [...found] });
  return [...found];
}

function* foundIn(findings: Findings, surface: Surface): Work<readonly Color[]> {
  const found = new Set<Color>();
  for (const [row, tiles] of surface.rows.entries()) {
    tiles.forEach((tile, column) => {
      const part = intersect(tileRect(column, row), boundsOf(surface)) as Rect;
      for (const pixel of foundInTile(findings, tile, part)) found.add(pixel);
    });
    yield;
  }
  findings.surfaces.set(surface, [...found]);
  return [...found];
}

/** For each entry of the palette, whether a pixel of these surfaces has it. */
export function* usedEntries(
  { indexed, palette }: ColorMode,
  surfaces: Iterable<Surface | undefined>,
): Work<boolean[]> {
  const findings = indexed ? ofIndices : (ofColors.get(palette) ?? noFindings(palette));
  if (!indexed) ofColors.set(palette, findings);
  const found = new Set<Color>();
  for (const surface of surfaces) {
    if (!surface) continue;
    for (const pixel of findings.surfaces.get(surface) ?? (yield* foundIn(findings, surface)))
      found.add(pixel);
  }
  return palette.map((color, at) => found.has(indexed ? indexPixel(at, indexed.transparent) : color));
}
