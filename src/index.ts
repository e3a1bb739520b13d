export { algorithms } from './raster/catalogue.js';
export { draw, type DrawOptions } from './raster/draw.js';
export { rasterize, trace } from './raster/results.js';
export type { Options } from './raster/scan-convert.js';
export type { Shape } from './raster/curve/curve.js';
export type { ImageDataLike } from './pixels/frame-buffer.js';
export { floodFill, type FloodFillOptions } from './tools/fill/flood-fill.js';
export { decodeImage, type DecodedImage } from './formats/decode-image.js';
export { encodeImage, type EncodeOptions } from './formats/encode-image.js';
