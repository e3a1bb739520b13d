/** A drawing on a shape layer, with slopes and curves on both sides of the middle. */
export const sailing = {
  id: 'sailing',
  size: '128x64',
  async draw({ namePicture, nameLayer, tool, color, drag, through, keys }) {
    await namePicture('Sailing');
    await nameLayer('Sky');
    await tool('Fill');
    await color('#fff3dc');
    await drag([0, 0]);
    await keys('Alt+s');

    await tool('Circle', { Filled: true });
    await color('#ffb13d');
    await drag([42, 8], [85, 51]);
    await tool('Line');
    await color('#e8791f');
    for (const degrees of [6, 19, 33, 48]) {
      for (const side of [-1, 1]) {
        const angle = (degrees * Math.PI) / 180;
        const at = (r) => [
          Math.round(63.5 + side * r * Math.cos(angle)),
          Math.round(36 - r * Math.sin(angle)),
        ];
        await drag(at(29), at(Math.min(58, 33 / Math.sin(angle))));
      }
    }

    await tool('Polygon', { Filled: true });
    await color('#2a62c9');
    await through([0, 47], [30, 50], [64, 47], [98, 50], [127, 47], [127, 63], [0, 63]);
    await color('#d93644');
    await through([61, 6], [61, 42], [36, 40]);
    await tool('Polygon', { Filled: false });
    await color('#26262e');
    await through([66, 4], [93, 39], [66, 42]);
    await tool('Fill');
    await color('#ffffff');
    await drag([72, 36]);
    await tool('Polygon', { Filled: true });
    await color('#26262e');
    await through([34, 44], [64, 47], [95, 43], [85, 54], [44, 54]);
    await tool('Line', { Width: 2 });
    await drag([64, 3], [64, 46]);

    await tool('Curve through points');
    await color('#cfe6ff');
    await through([4, 57], [14, 54], [25, 58], [37, 56]);
    await through([91, 56], [103, 58], [113, 54], [123, 57]);
    await through([44, 59], [54, 61], [64, 58], [74, 61], [84, 59]);
    await keys('y');
  },
};
