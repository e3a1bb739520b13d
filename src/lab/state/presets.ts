import type { Shape } from '../../raster/curve/curve.js';

/** The kinds of shape on offer, each with a sample. */
export const SAMPLES: readonly { kind: Shape['kind']; name: string; shape: string }[] = [
  { kind: 'line', name: 'Line', shape: 'line:1,1,14,6' },
  { kind: 'circle', name: 'Circle', shape: 'circle:0,0,10' },
  { kind: 'ellipse', name: 'Ellipse', shape: 'ellipse:0,0,8,6' },
  { kind: 'bezier', name: 'Bézier curve', shape: 'bezier:1,2,8,18,18,-4,26,12' },
  { kind: 'spline', name: 'Spline', shape: 'spline:1,2,8,11,16,4,25,12' },
  { kind: 'fit', name: 'Least-squares fit', shape: 'fit:1,2,7,10,13,11,19,9,25,1:2' },
  { kind: 'polyline', name: 'Polyline', shape: 'polyline:1,2,8,11,16,4,25,12' },
  { kind: 'polygon', name: 'Polygon', shape: 'polygon:2,1,20,4,15,14,5,11' },
  { kind: 'rectangle', name: 'Rectangle', shape: 'rectangle:1,1,12,7' },
];

export interface Preset {
  readonly name: string;
  /** As in a link. */
  readonly query: string;
}

const preset = (name: string, shape: string, algorithms: string, more = ''): Preset => ({
  name,
  query: `shape=${shape}&algorithms=${algorithms}${more}`,
});

export const PRESETS: Readonly<Record<string, readonly Preset[]>> = {
  'Worked tables': [
    preset('Bresenham, (9, 18) to (14, 22)', 'line:9,18,14,22', 'bresenham,wu'),
    preset('Midpoint, (20, 10) to (30, 18)', 'line:20,10,30,18', 'midpoint,bresenham'),
    preset('Midpoint, (5, 9) to (12, 16)', 'line:5,9,12,16', 'midpoint,bresenham'),
    preset('DDA, (1, 7) to (11, 17)', 'line:1,7,11,17', 'dda,bresenham'),
    preset('DDA, (5, 6) to (13, 10)', 'line:5,6,13,10', 'dda,bresenham'),
    preset('DDA, (2, 3) to (6, 15)', 'line:2,3,6,15', 'dda,bresenham'),
    preset('DDA, (5, 6) to (8, 12)', 'line:5,6,8,12', 'dda,bresenham'),
    preset('Circle about (10, 10), r = 10', 'circle:10,10,10', 'midpoint,bresenham'),
    preset('Circle about (4, −4), r = 10', 'circle:4,-4,10', 'midpoint,bresenham'),
    preset('Midpoint circle, r = 10', 'circle:0,0,10', 'midpoint,bresenham'),
    preset('Bresenham circle, r = 10', 'circle:0,0,10', 'bresenham,bresenham-updated'),
    preset('Bresenham circle, updated, r = 8', 'circle:0,0,8', 'bresenham-updated,bresenham'),
    preset('Bresenham circle, updated, r = 10', 'circle:0,0,10', 'bresenham-updated,bresenham'),
    preset('Midpoint circle, r = 7.5', 'circle:7.5,7.5,7.5', 'midpoint,pixel-art'),
    preset('Midpoint ellipse, 8 by 6', 'ellipse:0,0,8,6', 'midpoint,wu'),
  ],
  'Worth a look': [
    preset('A steep line breaks up', 'line:2,1,6,12', 'slope-intercept,bresenham', '&axis=x'),
    preset('A tie, decided two ways', 'line:12,1,2,6', 'bresenham,dda,slope-intercept'),
    preset('Four processors, one line', 'line:0,0,23,9', 'parallel-bresenham,bresenham'),
    preset('A square root leaves gaps', 'circle:0,0,10', 'cartesian,polar,midpoint'),
    preset('Three ways to antialias', 'line:1,1,12,5', 'area-box,area-cone,wu'),
    preset('Grid and jittered samples', 'line:1,1,12,5', 'supersample,stochastic,area-box'),
    preset('A pale diagonal', 'line:0,0,8,8', 'wu,bresenham,area-box'),
  ],
};
