export { algorithms } from './raster/catalogue.js';
export { draw, type DrawOptions } from './raster/draw.js';
export { rasterize, trace } from './raster/results.js';
export type { Options } from './raster/scan-convert.js';
export type { Shape } from './raster/shape.js';
