import type { Algorithm } from '../../raster/algorithm.js';
import { algorithmsFor } from '../../raster/catalogue.js';
import { preference, type Editor } from '../core/editor.js';

type Kind = Algorithm['kind'];

export const FEWEST_PANES = 2;
export const MOST_PANES = 4;

/** Each kind starts with the first two, and a new pane takes the first that is not yet shown. */
const suggested: Readonly<Record<Kind, readonly string[]>> = {
  line: ['bresenham', 'wu', 'gupta-sproull', 'even-steps'],
  circle: ['midpoint', 'wu', 'pixel-art', 'area-box'],
  ellipse: ['midpoint', 'wu', 'pixel-art', 'area-box'],
};

const chosen = preference<Readonly<Partial<Record<Kind, unknown>>>>('compared-algorithms', {});

const known = (kind: Kind, ids: readonly unknown[]): Algorithm[] =>
  ids.flatMap((id) => algorithmsFor(kind).filter((algorithm) => algorithm.id === id));

/** The algorithm of each pane, for one kind of shape. */
export function comparedAlgorithms(editor: Editor, kind: Kind): Algorithm[] {
  const stored = chosen(editor).value[kind];
  const algorithms = known(kind, Array.isArray(stored) ? stored : []).slice(0, MOST_PANES);
  return algorithms.length >= FEWEST_PANES ? algorithms : known(kind, suggested[kind]).slice(0, FEWEST_PANES);
}

function alter(editor: Editor, kind: Kind, edit: (ids: string[]) => string[]): void {
  const ids = edit(comparedAlgorithms(editor, kind).map(({ id }) => id));
  if (ids.length >= FEWEST_PANES && ids.length <= MOST_PANES)
    chosen(editor).value = { ...chosen(editor).value, [kind]: ids };
}

export function setPane(editor: Editor, kind: Kind, index: number, id: string): void {
  alter(editor, kind, (ids) => ids.with(index, id));
}

export function addPane(editor: Editor, kind: Kind): void {
  alter(editor, kind, (ids) => [...ids, ...suggested[kind].filter((id) => !ids.includes(id)).slice(0, 1)]);
}

export function removePane(editor: Editor, kind: Kind, index: number): void {
  alter(editor, kind, (ids) => ids.toSpliced(index, 1));
}
