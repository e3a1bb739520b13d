import { button, labelled, menu, pointOf } from '../../tests/support/app-driver.js';
import { COLORS, GROUND, THINGS, TILES } from './islands-art.js';

const SIDE = 8;
const names = Object.keys(TILES);
const ground = GROUND.trim().split(/\s+/);

/** The stretches of `letter` in the tiles, which lie side by side along the top of the picture. */
function stretchesOf(letter) {
  return Object.values(TILES).flatMap((art, tile) =>
    art.split(' ').flatMap((row, y) =>
      [...row.matchAll(new RegExp(`${letter}+`, 'g'))].map(({ index, 0: { length } }) => [
        [tile * SIDE + index, y],
        [tile * SIDE + index + length - 1, y],
      ]),
    ),
  );
}

/** The tile for a cell of the ground, and the keys that turn it to face the sea. */
function groundAt(column, row) {
  const isSea = ([dx, dy]) => '.~'.includes(ground[row + dy]?.[column + dx] ?? '.');
  const own = { '.': 'water', '~': 'wave', '#': 'grass', '"': 'tuft', '*': 'flowers' }[ground[row][column]];
  if (isSea([0, 0])) return [own, ''];
  const turned = (offset, turns) => (turns === 0 ? offset : turned([-offset[1], offset[0]], turns - 1));
  const [up, left, corner] = [
    [0, -1],
    [-1, 0],
    [-1, -1],
  ];
  for (const [name, ...seas] of [
    ['cape', up, left],
    ['shore', up],
    ['cove', corner],
  ]) {
    const turns = [0, 1, 2, 3].find((turns) => seas.every((offset) => isSea(turned(offset, turns))));
    if (turns !== undefined) return [name, 'R'.repeat(turns)];
  }
  return [own, ''];
}

export const islands = {
  id: 'islands',
  size: `${ground[0].length * SIDE}x${ground.length * SIDE}`,
  async draw({ keys, tool, color, set, namePicture, nameLayer }, page) {
    const [origin, next] = [await pointOf(page, [0, 0]), await pointOf(page, [1, 1])];
    const at = (pixel) => pixel.map((value, axis) => origin[axis] + value * (next[axis] - origin[axis]));
    async function drag(from, to = from) {
      await page.mouse.move(...at(from));
      await page.mouse.down();
      await page.mouse.move(...at(to));
      await page.mouse.up();
    }
    const middleOf = (column, row) => [column * SIDE + SIDE / 2, row * SIDE + SIDE / 2];
    async function take(name, flips = '') {
      await button(page, 'No tile').click();
      await button(page, `Tile ${names.indexOf(name) + 1}`).click();
      await labelled(page, 'Canvas').focus();
      await keys(...[...flips].map((key) => `Alt+${key.toLowerCase()}`));
    }
    async function place(cells) {
      const alike = {};
      for (const [name, column, row, flips = ''] of cells)
        (alike[`${name} ${flips}`] ??= []).push([column, row]);
      for (const [tile, places] of Object.entries(alike)) {
        await take(...tile.split(' '));
        const has = (column, row) => places.some((place) => place[0] === column && place[1] === row);
        for (const [column, row] of places.filter(([column, row]) => !has(column - 1, row))) {
          let last = column;
          while (has(last + 1, row)) last++;
          await drag(middleOf(column, row), middleOf(last, row));
        }
      }
    }
    async function answer(name, item, options, action) {
      await menu(page, name, item);
      await set(options);
      await button(page.getByRole('dialog'), action).click();
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
    }

    await namePicture('Islands');
    await nameLayer('Ground');
    for (const [letter, hex] of Object.entries(COLORS)) {
      await color(hex);
      await tool('Pencil');
      for (const stretch of stretchesOf(letter)) await drag(...stretch);
    }
    await answer('Layer', 'Turn layer into tiles', { 'Tile width': SIDE, 'Tile height': SIDE }, 'Make tiles');

    await take('water');
    await tool('Rectangle', { Filled: true });
    await drag(middleOf(0, 0), middleOf(ground[0].length - 1, ground.length - 1));
    await tool('Pencil');
    const cells = ground.flatMap((line, row) =>
      [...line].map((_, column) => groundAt(column, row).toSpliced(1, 0, column, row)),
    );
    await place(cells.filter(([name]) => name !== 'water'));

    await answer('Layer', 'Add tilemap layer', { Tileset: { index: 1 } }, 'Add');
    await nameLayer('Things');
    await place(THINGS);
    await answer('Image', 'Take palette from picture', {}, 'Take');
  },
};
