import { menu } from '../../tests/support/app-driver.js';

// prettier-ignore
const POSES = [
  // One side of the body in each frame. The other side is three frames on.
  { knee: [18, 24], ankle: [20, 28], toe: [22, 27], elbow: [12, 17], hand: [11, 20] },
  { knee: [18, 25], ankle: [17, 29], toe: [19, 29], elbow: [13, 18], hand: [12, 21] },
  { knee: [15, 25], ankle: [14, 29], toe: [16, 29], elbow: [15, 17], hand: [16, 20] },
  { knee: [13, 25], ankle: [10, 28], toe: [12, 29], elbow: [17, 17], hand: [20, 18] },
  { knee: [14, 25], ankle: [10, 26], toe: [10, 28], elbow: [16, 18], hand: [19, 20] },
  { knee: [18, 23], ankle: [16, 27], toe: [18, 28], elbow: [14, 17], hand: [14, 20] },
];

/** The body dips as it takes the weight. */
const dipIn = (frame) => (frame % 3 === 1 ? 1 : 0);

async function limbs({ keys, tool, color, through, drag }, lead, [trousers, shoe, sleeve, skin]) {
  await keys('Home');
  for (let frame = 0; frame < POSES.length; frame++) {
    const { knee, ankle, toe, elbow, hand } = POSES[(frame + lead) % POSES.length];
    await tool('Polyline', { Width: 3, Brush: 'round' });
    await color(trousers);
    await through([15, 21 + dipIn(frame)], knee, ankle);
    await color(sleeve);
    await through([15, 15 + dipIn(frame)], elbow, hand);
    await tool('Pencil', { Width: 2 });
    await color(shoe);
    await drag([ankle[0], ankle[1] + 1], [toe[0] + 1, toe[1] + 1]);
    await color(skin);
    await drag([hand[0] + 1, hand[1] + 1]);
    await keys('.');
  }
}

async function body({ keys, tool, color, drag }, page) {
  const patch = async (hex, ...path) => {
    await color(hex);
    await drag(...path);
  };
  await keys('Home');
  await tool('Rectangle', { Filled: true });
  await patch('#d93644', [12, 13], [18, 19]);
  await patch('#3a72e0', [12, 20], [18, 21]);
  await patch('#8f6b14', [9, 13], [11, 18]);
  await tool('Circle', { Algorithm: 'pixel-art', Filled: true });
  await patch('#ffc08f', [11, 3], [20, 12]);
  await tool('Rectangle');
  await patch('#8a4220', [11, 6], [13, 9]);
  await patch('#3fa64b', [11, 3], [20, 5]);
  await drag([12, 2], [19, 2]);
  await patch('#1f5c38', [16, 5], [23, 5]);
  await patch('#26262e', [18, 7], [18, 8]);
  await patch('#ff9c94', [16, 10], [17, 10]);
  await patch('#f2c230', [13, 13], [18, 13]);
  await menu(page, 'Frame', 'Copy this layer to all frames');
  await tool('Move');
  await keys('.', 'ArrowDown', '.', '.', '.', 'ArrowDown');
}

export const walkCycle = {
  id: 'walk-cycle',
  size: '32x32',
  async draw(artist, page) {
    const { keys, namePicture, nameLayer } = artist;
    await namePicture('Walk cycle');
    await keys(...Array(5).fill('Alt+b'), 'F3');
    await nameLayer('Far limbs');
    await limbs(artist, 3, ['#213a85', '#45454f', '#7a1f2e', '#ec7a2c']);
    await keys('Shift+N');
    await nameLayer('Body');
    await body(artist, page);
    await keys('Shift+N');
    await nameLayer('Near limbs');
    await limbs(artist, 0, ['#3a72e0', '#26262e', '#ff9c94', '#ffc08f']);
    await keys('F3', 'Home');
  },
};
