async function fan({ tool, color, drag }, left, line, circle) {
  const hub = [left + 5, 58];
  await tool('Line', { Algorithm: line });
  await color('#26262e');
  for (let spoke = 0; spoke <= 7; spoke++) {
    const angle = ((4 + spoke * 11.7) * Math.PI) / 180;
    const at = (r) => [Math.round(hub[0] + r * Math.cos(angle)), Math.round(hub[1] - r * Math.sin(angle))];
    await drag(at(14), at(53));
  }
  await tool('Circle', { Algorithm: circle, Filled: true });
  await color('#d93644');
  await drag([left + 2, 49], [left + 14, 61]);
  await tool('Circle', { Filled: false });
  await color('#3a72e0');
  await drag([left + 44, 3], [left + 60, 19]);
}

export const twoFans = {
  id: 'two-fans',
  size: '128x64',
  async draw(artist) {
    await artist.namePicture('Bresenham and Wu');
    await artist.tool('Fill');
    await artist.color('#ffffff');
    await artist.drag([0, 0]);
    await fan(artist, 0, 'bresenham', 'midpoint');
    await fan(artist, 64, 'wu', 'wu');
  },
};
