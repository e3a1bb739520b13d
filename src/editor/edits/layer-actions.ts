import { alterLayer, moveItems } from '../../document/layers.js';
import { indexOfId } from '../../document/lists.js';
import { layerOf } from '../../document/picture.js';
import type { Layer } from '../../document/structure.js';
import type { BlendMode } from '../../pixels/blend.js';
import { headOf } from '../core/actions.js';
import type { Editor } from '../core/editor.js';
import { transact } from '../core/transact.js';

/** The most characters that can be typed as a layer's name. */
export const LONGEST_NAME = 100;

export const currentLayer = (editor: Editor): Layer => layerOf(headOf(editor).picture, headOf(editor).focus);

export const percentOf = (opacity: number): number => Math.round((opacity * 100) / 255);

export const blendName = (mode: BlendMode): string =>
  (mode[0].toUpperCase() + mode.slice(1)).replace('-', ' ').replace('Color', 'Colour');

export function chooseLayer(editor: Editor, layerId: number): void {
  if (layerId !== headOf(editor).focus.layerId) editor.document.value.focusOn({ layerId });
}

const alter = (editor: Editor, layerId: number, label: string, altered: Partial<Layer>): Promise<void> =>
  transact(editor, label, ({ picture }) => alterLayer(picture, layerId, altered));

export const toggleVisible = (editor: Editor, { id, name, visible }: Layer): Promise<void> =>
  alter(editor, id, `${visible ? 'Hide' : 'Show'} “${name}”`, { visible: !visible });

export const toggleLocked = (editor: Editor, { id, name, locked }: Layer): Promise<void> =>
  alter(editor, id, `${locked ? 'Unlock' : 'Lock'} “${name}”`, { locked: !locked });

export const setOpacity = (editor: Editor, { id, name }: Layer, opacity: number): Promise<void> =>
  alter(editor, id, `Opacity of “${name}”: ${percentOf(opacity)} %`, { opacity });

export const setBlend = (editor: Editor, { id, name }: Layer, blend: BlendMode): Promise<void> =>
  alter(editor, id, `Blend mode of “${name}”: ${blendName(blend)}`, { blend });

/** An empty name leaves the old one. */
export function renameLayer(editor: Editor, { id, name: old }: Layer, typed: string): void | Promise<void> {
  const name = typed.trim();
  if (name) return alter(editor, id, `Rename “${old}” to “${name}”`, { name });
}

/** Hides every other layer. If that is so already, shows them all. */
export const toggleSolo = (editor: Editor, { id, name }: Layer): Promise<void> =>
  transact(editor, `Show only “${name}”`, ({ picture }) => {
    const alone = picture.layers.every((layer) => layer.visible === (layer.id === id));
    const layers = picture.layers.map((layer) => ({ ...layer, visible: alone || layer.id === id }));
    const label = alone ? 'Show all layers' : undefined;
    return { picture: { ...picture, layers }, label };
  });

/** `index` counts from the bottom. The layer becomes the current one, unless an undo has taken it away. */
export const placeLayer = (editor: Editor, { id, name }: Layer, index: number): Promise<void> =>
  transact(editor, `Reorder “${name}”`, ({ picture }) =>
    indexOfId(picture.layers, id) < 0
      ? picture
      : {
          picture: moveItems(picture, [id], {
            id: picture.layers[index].id,
            side: index > indexOfId(picture.layers, id) ? 'above' : 'below',
          }),
          focus: { layerId: id },
        },
  );
