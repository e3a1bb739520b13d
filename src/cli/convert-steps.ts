import type { ExportFormat } from '../formats/export-formats.js';
import type { FileReport } from '../formats/report.js';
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

/** In the order in which they are taken. */
export const STEPS: readonly ConvertStep[] = [
  { id: 'frame', suits: ({ holds }) => holds === 'frame', apply: atFrame },
  { id: 'size', suits: ({ holds }) => holds !== 'palette', apply: atSize },
  {
    id: 'edges',
    suits: ({ holds }) => holds !== 'palette',
    apply: (head, value, _, report) => withEdgesNamed(head, value, report),
  },
];
