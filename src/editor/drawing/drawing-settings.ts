import { computed } from '@preact/signals-core';
import { gridOf } from '../../document/grid.js';
import type { DrawingSettings } from '../../paint/drawing-settings.js';
import { inkSettingsFrom, type InkSettings } from '../../paint/ink-settings.js';
import { clamp, type Point } from '../../pixels/rect.js';
import type { OptionValue, OptionValues } from '../../raster/option.js';
import { headOf, pictureKey } from '../core/actions.js';
import { field, preference, type Editor } from '../core/editor.js';

export const tiled = preference('tiled', false);
export const mirrorX = preference('mirror-x', false);
export const mirrorY = preference('mirror-y', false);
export const snapsToGrid = preference('snap', false);

const storedInk = preference<OptionValues>('ink', {});

/** Where the user put the axes. It holds for that picture at that size; any other has them in the middle. */
const placedAxes = preference<Partial<Point> & { readonly subject?: string }>('symmetry-axes', {});

const repairedInk = field((editor) => computed(() => inkSettingsFrom(storedInk(editor).value)));

export const inkOf = (editor: Editor): InkSettings => repairedInk(editor).value;

export function setInk(editor: Editor, id: keyof InkSettings, value: OptionValue | undefined): void {
  storedInk(editor).value = { ...storedInk(editor).value, [id]: value };
}

/** Where the axes of symmetry cross, from the picture's top left corner, in whole or half pixels. */
export function axesOf(editor: Editor): Point {
  const { width, height } = headOf(editor).picture;
  const placed = placedAxes(editor).value;
  const { x, y } = placed.subject === pictureKey(editor) ? placed : ({} as Partial<Point>);
  const snapped = (value: number | undefined, side: number): number =>
    Number.isFinite(value) ? clamp(Math.round(2 * Number(value)) / 2, 0.5, side - 0.5) : side / 2;
  return { x: snapped(x, width), y: snapped(y, height) };
}

/** An axis that is given as undefined goes back to the middle. */
export function moveAxes(editor: Editor, to: Partial<Point>): void {
  placedAxes(editor).value = { ...axesOf(editor), ...to, subject: pictureKey(editor) };
}

export const drawingSettings = (editor: Editor): DrawingSettings => ({
  tiled: tiled(editor).value,
  axisX: mirrorX(editor).value ? axesOf(editor).x : undefined,
  axisY: mirrorY(editor).value ? axesOf(editor).y : undefined,
  ink: inkOf(editor),
  snap: snapsToGrid(editor).value ? gridOf(headOf(editor).picture) : undefined,
});
