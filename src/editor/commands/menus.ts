import type { Command, MenuName } from '../core/editor.js';

/** The menus: the parts that rules separate, and the groups of commands in each. A group that is not named here comes last. */
const MENUS: Readonly<Record<MenuName, readonly (readonly string[])[]>> = {
  File: [['pictures'], ['open'], ['export'], ['backup']],
  Edit: [['history'], ['clipboard'], ['selected'], ['algorithm'], ['antialiasing']],
  Select: [['select'], ['modify'], ['transform'], ['range']],
  Image: [['size', 'outside', 'turn'], ['retouch', 'adjust', 'shapes'], ['palette', 'mode'], ['curves']],
  Layer: [
    ['add', 'selection'],
    ['layers'],
    ['state'],
    ['merge'],
    ['groups', 'cels', 'tiles'],
    ['go', 'order'],
  ],
  Frame: [['frames'], ['copy'], ['tags'], ['show'], ['go', 'order']],
  View: [['zoom'], ['show', 'grid'], ['repeat'], ['lab'], ['panels', 'theme']],
  Help: [['help'], ['about']],
};

/** The groups that stand behind one item, so that every menu fits a low window. */
const SUBMENUS: Readonly<Record<string, string | undefined>> = {
  outside: 'Pixels off the canvas',
  turn: 'Flip and rotate',
  adjust: 'Adjust colours',
  shapes: 'All shapes',
  mode: 'Colour mode',
  range: 'In the timeline',
  selection: 'From the selection',
  go: 'Go to',
  order: 'Reorder',
  groups: 'Groups',
  cels: 'Cels',
  tiles: 'Tilemaps',
  grid: 'Grid',
  theme: 'Theme',
};

export interface Submenu {
  readonly label: string;
  readonly commands: readonly Command[];
}

export type MenuEntry = Command | Submenu;

/** Those that hold a command. */
export const menuNames = (commands: readonly Command[]): MenuName[] =>
  (Object.keys(MENUS) as MenuName[]).filter((name) => commands.some(({ menu }) => menu?.[0] === name));

/** A menu's entries between its rules, each group in the order of the table. */
export function menuGroups(table: readonly Command[], name: MenuName): MenuEntry[][] {
  const inMenu = table.filter(({ menu }) => menu?.[0] === name);
  const named = MENUS[name].flat();
  const others = new Set(inMenu.flatMap(({ menu }) => (menu && !named.includes(menu[1]) ? menu[1] : [])));
  const entriesOf = (group: string): MenuEntry[] => {
    const [commands, label] = [inMenu.filter(({ menu }) => menu?.[1] === group), SUBMENUS[group]];
    return label && commands.length > 0 ? [{ label, commands }] : commands;
  };
  return [...MENUS[name], [...others]]
    .map((part) => part.flatMap(entriesOf))
    .filter((part) => part.length > 0);
}
