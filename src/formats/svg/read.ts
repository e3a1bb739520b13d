import { checkLimits } from '../../document/checks/limits.js';
import type { Edges } from '../../document/live-shape.js';
import { inTurn, scaling, translation } from '../../paint/shapes/matrix.js';
import { withDrawnImages } from '../../paint/shapes/shape-cels.js';
import type { Size } from '../../pixels/rect.js';
import type { Layered } from '../contents.js';
import { corrupt } from '../format-error.js';
import type { FileReport } from '../report.js';
import { cascade } from './css.js';
import { checkExpansion } from './expansion.js';
import { layOutLayers } from './layers.js';
import { liveShapesOf } from './live-shapes.js';
import type { Reading } from './paint.js';
import { readViewBox } from './transform.js';
import { readLength } from './values.js';
import { walk } from './walk.js';
import { parseSvg } from './xml.js';

/** How a file of shapes is to be drawn. */
export interface SvgRequest {
  /** By default its own. It is stretched if the proportions differ. */
  readonly size?: Size;
  /** Smooth by default. */
  readonly edges?: Edges;
}

/** What browsers give an SVG that says nothing of its size. */
const UNSIZED: Size = { width: 300, height: 150 };

function begin(bytes: Uint8Array, report: FileReport): Reading {
  const document = parseSvg(bytes);
  checkExpansion(document);
  return { document, report, declaredFor: cascade(document.sheets, report) };
}

/** From `width` and `height`, and where one is missing or a percentage, from the `viewBox`. */
function ownSize({ document: { root }, declaredFor }: Reading): Size {
  const side = (name: string): number | undefined =>
    declaredFor(root)
      .get(name)
      ?.map((text) => readLength(text, NaN))
      .find((length) => length !== undefined);
  const [width, height] = [side('width'), side('height')];
  const box = readViewBox(root.attributes.viewBox);
  const size = box
    ? {
        width: width ?? ((height ?? box.height) * box.width) / box.height,
        height: height ?? ((width ?? box.width) * box.height) / box.width,
      }
    : { width: width ?? UNSIZED.width, height: height ?? UNSIZED.height };
  if (!(size.width > 0 && size.height > 0 && Number.isFinite(size.width * size.height)))
    throw corrupt('SVG', `its size is ${size.width} × ${size.height}`);
  return size;
}

const inPixels = ({ width, height }: Size): Size => ({
  width: Math.max(1, Math.round(width)),
  height: Math.max(1, Math.round(height)),
});

/** The size that it opens at unless another is asked for. It may be past the limits of a picture, but a file past any other is refused. */
export function svgSize(bytes: Uint8Array, report: FileReport): Size {
  const reading = begin(bytes, report);
  const size = ownSize(reading);
  walk(reading, size);
  return inPixels(size);
}

/** Nothing in the file is run, and nothing is fetched for it. */
export function readSvg(
  bytes: Uint8Array,
  report: FileReport,
  { size, edges = 'smooth' }: SvgRequest = {},
): Layered {
  const reading = begin(bytes, report);
  const own = ownSize(reading);
  const { width, height } = size ?? inPixels(own);
  checkLimits({ width, height });
  // SVG's pixel centres are at halves, and ours at whole numbers.
  const toPicture = inTurn(scaling(width / own.width, height / own.height), translation(-0.5, -0.5));
  const { picture, lists } = layOutLayers(
    walk(reading, own),
    { width, height },
    (figure, opacity) => liveShapesOf(figure, toPicture, edges, opacity),
    report,
  );
  const drawing = withDrawnImages(picture, lists);
  for (;;) {
    const { done, value } = drawing.next();
    if (done) return { picture: value };
    report.progress(value ?? 0);
  }
}
