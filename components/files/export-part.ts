import { nothing } from 'lit';
import { layerTree, type LayerNode } from '../../src/document/layers/layer-tree.js';
import type { Structure } from '../../src/document/structure.js';
import type { ExportFormat } from '../../src/formats/export-formats.js';
import type { ChosenPart } from '../../src/formats/writing/chosen-part.js';
import { optionField } from '../base/option-field.js';

interface Choice {
  readonly value: string;
  readonly label: string;
}

/** Top first, as in the timeline. */
const itemChoices = (nodes: readonly LayerNode[], indent = ''): Choice[] =>
  nodes
    .toReversed()
    .flatMap(({ item, children = [] }) => [
      { value: String(item.id), label: indent + item.name },
      ...itemChoices(children, `${indent}\u2003`),
    ]);

/** What of `part` the format can be asked for. */
export const partFor = ({ holds }: ExportFormat, { tagId, itemId }: ChosenPart): ChosenPart =>
  holds === 'palette' || holds === 'project' ? {} : { itemId, tagId: holds === 'frames' ? tagId : undefined };

/** The choices of a tag and of a layer, each only if the picture and the format leave something to choose. */
export function partFields(
  picture: Structure,
  format: ExportFormat,
  part: ChosenPart,
  set: (part: ChosenPart) => void,
): unknown[] {
  const layers = picture.layers.filter(({ kind }) => kind !== 'reference');
  const offered = partFor(format, { tagId: 0, itemId: 0 });
  const field = (id: keyof ChosenPart, label: string, all: string, choices: readonly Choice[]): unknown =>
    offered[id] === undefined || choices.length === 0
      ? nothing
      : optionField(
          { id, label, type: 'choice', initial: '', choices: [{ value: '', label: all }, ...choices] },
          String(part[id] ?? ''),
          (value) => set({ ...part, [id]: value ? Number(value) : undefined }),
        );
  const tags = (picture.tags ?? []).map(({ id, name }) => ({ value: String(id), label: name }));
  return [
    field('tagId', 'Tag', 'All frames', tags),
    field(
      'itemId',
      'Layer',
      'All layers',
      layers.length > 1 ? itemChoices(layerTree({ ...picture, layers })) : [],
    ),
  ];
}
