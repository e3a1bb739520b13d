import { newLayer } from '../../document/picture.js';
import type { Layer } from '../../document/structure.js';
import { blendModes } from '../../pixels/blend.js';
import type { FileReport } from '../report.js';
import { quoted } from '../text.js';
import type { Sprite } from './sprite.js';

/** By Aseprite's number. */
const BLEND_NAMES =
  `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light
  difference exclusion hue saturation color luminosity addition subtract divide`.split(/\s+/);

const ROOT = { visible: true, editable: true, opacity: 255 };

/** The layers that hold pixels, by their index in the file. Each takes on its groups' visibility, lock and opacity. */
export function plainLayers(sprite: Sprite, report: FileReport): Map<number, Layer> {
  const layers = new Map<number, Layer>();
  const groups: (typeof ROOT)[] = [];
  sprite.layers.forEach((layer, index) => {
    const parent = groups[layer.level - 1] ?? ROOT;
    const hasOpacity = layer.isGroup ? sprite.hasGroupOpacity : sprite.hasLayerOpacity && !layer.isBackground;
    const visible = parent.visible && layer.visible && !layer.isReference;
    const editable = parent.editable && layer.editable;
    const opacity = Math.round((parent.opacity * (hasOpacity ? layer.opacity : 255)) / 255);
    const mode = BLEND_NAMES[layer.blend] ?? `number ${layer.blend}`;
    const name = quoted(layer.name);
    if (layer.isGroup) {
      groups[layer.level] = { visible, editable, opacity };
      report.loss('Its groups become plain layers.');
      if (hasOpacity && mode !== 'normal') report.loss(`Group ${name} loses its blend mode, ${mode}.`);
      return;
    }
    const blend = blendModes.find((ours) => ours === mode);
    if (!blend)
      report.loss(`Layer ${name} has the blend mode ${mode}, which Jaggies lacks: it becomes normal.`);
    if (layer.isReference) report.loss(`Reference layer ${name} becomes a hidden layer.`);
    if (layer.tileset !== undefined) report.loss('Its tilemaps become plain layers.');
    const plain = newLayer(layers.size + 1, layer.name || undefined);
    layers.set(index, { ...plain, visible, locked: !editable, opacity, blend: blend ?? 'normal' });
  });
  return layers;
}
