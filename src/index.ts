export { rasterize, trace } from './raster/results.js';
export type { Options } from './raster/scan-convert.js';
export type { Shape } from './raster/shape.js';
