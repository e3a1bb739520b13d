import type { Command, MenuName } from '../core/editor.js';

/** The menus, and the order of their groups. A group that is not named here follows those that are. */
const MENUS: Readonly<Record<MenuName, readonly string[]>> = {
  File: ['pictures', 'open', 'export', 'backup'],
  Edit: ['history', 'clipboard', 'selected', 'algorithm', 'antialiasing'],
  Select: ['select', 'modify', 'transform', 'range'],
  Image: ['size', 'turn', 'shapes', 'retouch', 'adjust', 'mode', 'palette', 'curves'],
  Layer: ['layers', 'groups', 'cels', 'selection', 'state', 'go', 'order', 'merge'],
  Frame: ['frames', 'tags', 'copy', 'go', 'order', 'show'],
  View: ['zoom', 'show', 'repeat', 'lab', 'theme'],
  Help: ['help'],
};

/** Those that hold a command. */
export const menuNames = (commands: readonly Command[]): MenuName[] =>
  (Object.keys(MENUS) as MenuName[]).filter((name) => commands.some(({ menu }) => menu?.[0] === name));

/** A menu's commands by group, each group in the order of the table. */
export function menuGroups(commands: readonly Command[], name: MenuName): Command[][] {
  const groups = new Map<string, Command[]>(MENUS[name].map((group) => [group, []]));
  for (const command of commands) {
    if (command.menu?.[0] === name)
      groups.set(command.menu[1], [...(groups.get(command.menu[1]) ?? []), command]);
  }
  return [...groups.values()].filter((group) => group.length > 0);
}
