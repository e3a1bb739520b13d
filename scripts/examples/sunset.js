import { button } from '../../tests/support/app-driver.js';

export const sunset = {
  id: 'sunset',
  size: '96x64',
  async draw({ keys, tool, color, drag, through, set, namePicture, nameLayer }, page) {
    const gradient = async (from, to, ...path) => {
      await color(to);
      await keys('x');
      await color(from);
      await tool('Gradient', { Tones: '4', Area: '4' });
      await drag(...path);
    };
    await namePicture('Sunset');
    await nameLayer('Sky');
    await tool('Line', { Algorithm: 'bresenham' });
    await color('#db509b');
    await drag([0, 21], [95, 21]);
    await gradient('#4a2a80', '#db509b', [0, 1], [0, 19]);
    await gradient('#db509b', '#ffc08f', [0, 23], [0, 42]);
    await tool('Circle', { Algorithm: 'area-box', Filled: true });
    await color('#fff09e');
    await drag([50, 24], [73, 47]);

    await keys('Shift+N');
    await nameLayer('Land and sea');
    await tool('Polygon', { Filled: true });
    await color('#7d2560');
    await through([0, 32], [13, 22], [24, 33], [31, 29], [50, 44], [0, 44]);
    await through([72, 44], [87, 33], [95, 37], [95, 44]);
    await tool('Rectangle', { Filled: true });
    await color('#213a85');
    await drag([0, 44], [95, 63]);
    await tool('Bézier curve', { Kind: 'quadratic' });
    await color('#26262e');
    for (const [x, y] of [
      [66, 12],
      [40, 17],
    ]) {
      for (const side of [-1, 1]) await through([x, y], [x + 6 * side, y - 1], [x + 3 * side, y - 4]);
    }
    await color('#9cc7ff');
    for (const [depth, wave] of [
      [-0.56, '0.02sin(24x)'],
      [-0.72, '0.035sin(16x + 1)'],
      [-0.9, '0.05sin(11x)'],
    ]) {
      await button(page, 'Plot a function').click();
      await set({
        'f(x)': `${depth} + ${wave}`,
        'x from': -1,
        'x to': 1,
        'y from': -1,
        'y to': 1,
        'Draw with': 'wu',
      });
      await page.getByRole('dialog').getByRole('button', { name: 'Draw' }).click();
    }
  },
};
