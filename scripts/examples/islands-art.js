// The tiles and the map of the example "Islands". A letter is a colour, and a dot is left bare.

export const COLORS = {
  w: '#3b7dd8',
  W: '#7fc0f5',
  f: '#e6f6ff',
  g: '#63b545',
  G: '#3f8f43',
  l: '#9bd65a',
  s: '#f0d79a',
  S: '#d2aa6a',
  k: '#1f4d3a',
  b: '#b07a45',
  B: '#5a3826',
  r: '#d1483f',
  R: '#96303a',
  o: '#a9adb8',
  O: '#6b6f80',
};

export const TILES = {
  water: 'wwwwwwww wwwwwwww wwwwwwww wwwwwwww wwwwwwww wwwwwwww wwwwwwww wwwwwwww',
  wave: 'wwwwwwww wwwwwwww wwWWwwww wWwwWWww wwwwwwww wwwwwwww wwwwwWWw wwwwwwww',
  grass: 'gggggggg gggggggg gggggggg gggggggg gggggggg gggggggg gggggggg gggggggg',
  tuft: 'gggggggg gggggglg gGgGgggg ggGggggg gggggggg gggglglg ggggglgg gggggggg',
  flowers: 'gggggggg ggfggggg gfsfgggg ggfggggg ggGgggrg gggggrsr ggggggrg ggggggGg',
  shore: 'wwwwwwww wWWwwWWw WffWWffW fssffssf ssssssss ssssssss GgsGGsgG gggggggg',
  cape: 'wwwwwwww wwwwwwww wwwwwWWW wwwwWfff wwwWfsss wwWfssss wwWfsssG wwWfssGg',
  cove: 'wwWfssGg wWffssgg Wffsssgg ffssssGg sssssGgg ssssGggg GggGgggg gggggggg',
  path: '........ .SS...S. SssSSSsS ssssssss sSsssSss SssSSssS .SS..SS. ........',
  bend: '........ ........ ....SSSS ...Sssss ..SssSss ..SssssS ..SsssS. ..SssS..',
  bridge: 'B...B... BBBBBBBB bSbBbSbB bSbBbSbB bbbBbbbB bbbBbbbB BBBBBBBB B...B...',
  crown: '.....kkk ...kkGll ..kGllll .kGGllGl .kGlGGll kGGGGlGG kGGlGGGG kGGGGGlG',
  trunk: 'kkGGGGGG .kGkGGGk .kkkGkkG ..kkkkkk ....kkBb ....GGBb ...GGBbb ....GGGG',
  eaves: '........ ....RRRR ...Rrrrr ..RrrRrr .Rrrrrrr RrrRrrrR Rrrrrrrr RRRRRRRR',
  roof: '..OoO... RROoORRR rrOOOrrr rRrrrRrr rrrrrrrr rrrRrrrR rrrrrrrr RRRRRRRR',
  window: '.BSSSSSS .Bssssss .BsBBBBs .BsBfWBs .BsBWWBs .BsBBBBs .Bssssss .OOOOOOO',
  door: 'SSSSSSSS ssBBBBss sBbbbbBs sBbbbbBs sBbbbsBs sBbbbbBs sBbbbbBs OOooooOO',
  rock: '........ ...OOO.. ..OffoO. .OfoooO. .OooooOO OooooOoO OOOOOOOO ........',
};

/** `#` is land. The shore follows from it. */
export const GROUND = `
  ..~.........~.......~...
  ...########.......~.....
  ..####"#######..........
  .###*#####"###...#####..
  .##"##########..#######.
  ~########*####..##"##*#.
  .#*###########..#######.
  .#######"#####..#######.
  ..##"#######....#*#"##.~
  ..######*###.~..######..
  ~...###"###......####...
  ......####...~..........
  ..~................~....
  .........~.....~......~.`;

/** A tile's name, its cell, and the keys that flip or turn it first: H, V and R. */
export const THINGS = [
  ['eaves', 5, 3],
  ['roof', 6, 3],
  ['eaves', 7, 3, 'H'],
  ['window', 5, 4],
  ['door', 6, 4],
  ['window', 7, 4, 'H'],
  ['path', 6, 5, 'R'],
  ['bend', 6, 6, 'V'],
  ...[7, 8, 9, 10, 11, 12, 17, 18].map((column) => ['path', column, 6]),
  ...[13, 14, 15, 16].map((column) => ['bridge', column, 6]),
  ['bend', 19, 6, 'HV'],
  ['eaves', 18, 4],
  ['roof', 19, 4],
  ['eaves', 20, 4, 'H'],
  ['window', 18, 5],
  ['door', 19, 5],
  ['window', 20, 5, 'H'],
  ...[
    [2, 4],
    [9, 2],
    [11, 3],
    [4, 7],
    [9, 7],
    [19, 7],
  ].flatMap(([column, row]) => [
    ['crown', column, row],
    ['crown', column + 1, row, 'H'],
    ['trunk', column, row + 1],
    ['trunk', column + 1, row + 1, 'H'],
  ]),
  ['rock', 6, 9],
  ['rock', 14, 10, 'H'],
  ['rock', 21, 1],
];
