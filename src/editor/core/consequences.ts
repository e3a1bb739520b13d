import { withOpaqueBackground } from '../../document/layers/background.js';
import type { Picture } from '../../document/picture.js';
import type { TileEdits } from '../../document/tiles/absorb.js';
import { agreeOnTiles, type TileAgreement } from '../../document/tiles/tiles-agreement.js';
import type { Work } from '../../pixels/work.js';
import { preference, type Editor } from './editor.js';
import { groundSwatch } from './second-color.js';

/** What changing a tilemap's pixels does to its tiles. */
export const tileEdits = preference<TileEdits>(
  'tile-edits',
  'everywhere',
  (stored) => stored === 'everywhere' || stored === 'new',
);

/** `edited` with what follows from it: tilemaps agree with their tiles, and the background is opaque. */
export function* withConsequences(
  editor: Editor,
  before: Picture,
  edited: Picture,
  preview?: Omit<TileAgreement, 'edits'>,
): Work<Picture> {
  const how = { edits: tileEdits(editor).value, ...preview };
  const agreed = yield* agreeOnTiles(before, edited, how);
  const filled = yield* withOpaqueBackground(before, agreed, groundSwatch(editor));
  return yield* agreeOnTiles(agreed, filled, how);
}
