import { ancestorsOf } from '../document/layers/layer-tree.js';
import type { ExportFormat } from '../formats/export-formats.js';
import type { FileReport } from '../formats/report.js';
import { quoted } from '../formats/text.js';
import { chosenPart } from '../formats/writing/chosen-part.js';
import type { Head } from '../history/journal.js';
import { atSize, withEdgesNamed } from './redraw-flags.js';

/** A flag with a value that alters what was read before it is written. If it alters the picture, history is dropped. */
interface ConvertStep {
  readonly id: string;
  suits(format: ExportFormat): boolean;
  apply(head: Head, value: string, format: ExportFormat, report: FileReport): Head;
}

function atFrame(head: Head, number: string): Head {
  const { frames } = head.picture;
  const frame = /^\d+$/.test(number) ? frames[Number(number) - 1] : undefined;
  if (!frame) throw new Error(`frame must be a whole number from 1 to ${frames.length}, not ${number}`);
  return { ...head, focus: { ...head.focus, frameId: frame.id } };
}

/** Throws unless exactly one of `items` has the name, or has it but for its case. */
function idNamed(items: readonly { id: number; name: string }[], name: string, kind: string): number {
  const exact = items.filter((item) => item.name === name);
  const found =
    exact.length > 0 ? exact : items.filter((item) => item.name.toLowerCase() === name.toLowerCase());
  if (found.length === 1) return found[0].id;
  if (found.length > 1)
    throw new Error(`${found.length} ${kind}s are called "${name}". Known: ${namesOf(items)}`);
  throw new Error(
    `no ${kind} is called "${name}". ${items.length > 0 ? `Known: ${namesOf(items)}` : 'IN has none'}`,
  );
}

const namesOf = (items: readonly { name: string }[]): string =>
  items.map(({ name }) => quoted(name)).join(', ');

/** A name that several have is told apart by its path, such as `Body/Arm`. */
function onlyLayer(head: Head, name: string, format: ExportFormat): Head {
  const { picture } = head;
  const items = [...picture.layers, ...(picture.groups ?? [])];
  const paths = items.map((item) => ({
    id: item.id,
    name: [...ancestorsOf(picture, item).reverse(), item].map((step) => step.name).join('/'),
  }));
  const isUnique = items.filter((item) => item.name.toLowerCase() === name.toLowerCase()).length === 1;
  return chosenPart(head, { itemId: idNamed(isUnique ? items : paths, name, 'layer') }, format);
}

function onlyTag(head: Head, name: string, format: ExportFormat): Head {
  const part = chosenPart(head, { tagId: idNamed(head.picture.tags ?? [], name, 'tag') }, format);
  return atFrame(part, '1');
}

const holdsPixels = ({ holds }: ExportFormat): boolean => holds !== 'palette';

/** In the order in which they are taken. */
export const STEPS: readonly ConvertStep[] = [
  { id: 'layer', suits: holdsPixels, apply: onlyLayer },
  { id: 'size', suits: holdsPixels, apply: atSize },
  { id: 'edges', suits: holdsPixels, apply: (head, value, _, report) => withEdgesNamed(head, value, report) },
  { id: 'tag', suits: holdsPixels, apply: onlyTag },
  { id: 'frame', suits: ({ holds }) => holds === 'frame', apply: atFrame },
];
