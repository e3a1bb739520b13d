import { html } from 'lit';
import { until } from 'lit/directives/until.js';
import { FlipHorizontal2, FlipVertical2, RotateCw } from 'lucide';
import { isOnTilemap } from '../../src/editor/commands/tile-commands.js';
import { messageOf } from '../../src/editor/core/notices.js';
import { commandButton } from '../base/command-button.js';
import { commandsNamed, menuButton } from '../base/menus/menu-button.js';
import type { SidebarPanel } from '../base/panels/sidebar-panel.js';

const MENU = [
  ['duplicate-tile', 'delete-tile', 'tile-earlier', 'tile-later'],
  ['next-tile', 'previous-tile'],
  ['tidy-tileset', 'tiles-to-pixels'],
];

/** Gives why it could not be loaded, if it could not. */
let loading: Promise<string> | undefined;

export const tilesPanel: SidebarPanel = {
  heading: 'Tiles',
  place: 'lower',
  shown: isOnTilemap,
  content: (editor) =>
    html`<jaggies-tileset .editor=${editor}></jaggies-tileset
      >${until((loading ??= import('./tileset-view.js').then(() => '', messageOf)))}`,
  actions: (editor) =>
    html`${commandButton(editor, 'flip-tile-horizontally', FlipVertical2)}
    ${commandButton(editor, 'flip-tile-vertically', FlipHorizontal2)}
    ${commandButton(editor, 'turn-tile', RotateCw)}
    ${menuButton(
      editor,
      'Tile commands',
      MENU.map((ids) => commandsNamed(editor, ids)),
    )}`,
};
