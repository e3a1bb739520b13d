import { indexOfId } from '../../src/document/lists.js';
import { framesIn, layersIn } from '../../src/document/frames/range.js';
import type { Tag } from '../../src/document/structure.js';
import { menuGroups } from '../../src/editor/commands/menus.js';
import { headOf, perform, runCommand } from '../../src/editor/core/actions.js';
import { chosenFrameIds, chosenItemIds, rangeInHand } from '../../src/editor/core/chosen-range.js';
import type { Editor } from '../../src/editor/core/editor.js';
import { chooseSpot, extendToSpot, toggleSpot, zoneOf, type Spot } from '../../src/editor/edits/choosing.js';
import { chooseTag } from '../../src/editor/edits/tag-actions.js';
import { clamp, type Point } from '../../src/pixels/rect.js';
import { dragToReorder } from '../base/lists/drag-to-reorder.js';
import { commandsNamed, toggleMenu } from '../base/menus/menu-button.js';
import { dragFrom, dragTag, type Drag, type Landing } from './grid-drags.js';
import { cellPoint, layoutOf, type Layout } from './layout.js';

/** The most that a drag past an edge scrolls in one display frame, in CSS pixels. */
const FASTEST_SCROLL = 40;

const CEL_MENU = [
  ['cel-properties', 'link-cels', 'unlink-cels', 'clear-cels'],
  ['copy-cels-right', 'reverse-frames'],
  ['choose-whole-layers', 'choose-whole-frames', 'add-tag'],
];
const TAG_MENU = [['tag-properties', 'delete-tag', 'keep-to-tag']];

interface Target {
  readonly spot: Spot;
  readonly tag?: Tag;
}

/** What an event is on, unless that is a control that looks after itself, or nothing. */
export function targetOf(editor: Editor, event: Event): Target | undefined {
  const element = event.target as Element;
  const idOf = (name: string): number | undefined => {
    const id = element.closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
    return id ? Number(id) : undefined;
  };
  const [itemId, frameId] = [idOf('item'), idOf('frame')];
  const tag = headOf(editor).picture.tags?.find(({ id }) => id === idOf('tag'));
  if (element.closest('.own') || !(tag || frameId !== undefined || element.closest('[role=rowheader]')))
    return undefined;
  return {
    tag,
    spot: { ...(itemId !== undefined && { itemId }), ...(frameId !== undefined && { frameId }) },
  };
}

export function click(editor: Editor, event: MouseEvent): void {
  const target = targetOf(editor, event);
  const choose = event.shiftKey ? extendToSpot : event.ctrlKey || event.metaKey ? toggleSpot : chooseSpot;
  if (target)
    void perform(editor, () => (target.tag ? chooseTag(editor, target.tag) : choose(editor, target.spot)));
}

/** Opens the properties of a tag, frame or cel. */
export function openProperties(editor: Editor, { tag, spot }: Target): void {
  void runCommand(
    editor,
    tag ? 'tag-properties' : zoneOf(spot) === 'frames' ? 'frame-duration' : 'cel-properties',
  );
}

function isChosen(editor: Editor, { itemId, frameId }: Spot): boolean {
  const [{ picture }, range] = [headOf(editor), rangeInHand(editor)];
  if (itemId === undefined) return chosenFrameIds(editor).includes(frameId ?? -1);
  if (frameId === undefined) return chosenItemIds(editor).includes(itemId);
  const hasItem = range.itemIds?.includes(itemId) || indexOfId(layersIn(picture, range), itemId) >= 0;
  return hasItem && indexOfId(framesIn(picture, range), frameId) >= 0;
}

/** The menu for what was pressed, which is chosen first unless it is in the range already. */
export function showMenu(editor: Editor, opener: HTMLElement, at: Point, target?: Target): void {
  const zone = target ? zoneOf(target.spot) : 'cels';
  void perform(editor, () => {
    if (target?.tag) chooseTag(editor, target.tag);
    else if (target && !isChosen(editor, target.spot)) chooseSpot(editor, target.spot);
  });
  const name = zone === 'frames' ? 'Frame' : 'Layer';
  const ids = target?.tag ? TAG_MENU : zone === 'cels' ? CEL_MENU : undefined;
  const groups = ids?.map((group) => commandsNamed(editor, group)) ?? menuGroups(editor.commands, name);
  void toggleMenu(editor, { label: target?.tag ? 'Tag' : ids ? 'Cel' : name, groups, opener, at });
}

function scrollTowards(scroller: Element, layout: Layout, { x, y }: Point, { spot, tag }: Target): void {
  const box = scroller.getBoundingClientRect();
  const speed = (at: number, low: number, high: number): number =>
    clamp((at - clamp(at, low, high)) / 3, -FASTEST_SCROLL, FASTEST_SCROLL);
  const across = speed(x, box.left + layout.namesWidth, box.left + scroller.clientWidth - 12);
  const down = speed(y, box.top + layout.headHeight, box.top + scroller.clientHeight - 4);
  scroller.scrollBy(tag || spot.frameId !== undefined ? across : 0, spot.itemId !== undefined ? down : 0);
}

/** Follows a press that may become a drag. A finger that rests and lifts without moving opens the menu. */
export function press(
  editor: Editor,
  scroller: HTMLElement,
  event: PointerEvent,
  show: (landing?: Landing) => void,
): void {
  const target = targetOf(editor, event);
  if (!target || event.button !== 0) return;
  const layout = layoutOf(editor);
  const start = cellPoint(scroller, layout, event);
  const end = (event.target as HTMLElement).dataset.end;
  let [drag, landing]: [Drag?, Landing?] = [];
  let copy = false;
  dragToReorder(event, {
    hold(pointer) {
      copy = pointer instanceof PointerEvent && (pointer.ctrlKey || pointer.metaKey || pointer.altKey);
      if (Math.hypot(pointer.x - event.x, pointer.y - event.y) > 6)
        drag ??= target.tag
          ? dragTag(editor, layout, target.tag, start, end)
          : dragFrom(editor, layout, target.spot, start, event.shiftKey);
      if (drag) scrollTowards(scroller, layout, pointer, target);
      show((landing = drag?.(cellPoint(scroller, layout, pointer)) ?? {}));
    },
    release(dropped) {
      show();
      if (dropped && !drag) {
        // The lifted finger must not also count as a tap, which would choose one cel.
        if (event.pointerType === 'touch')
          scroller.addEventListener('touchend', (end) => end.preventDefault(), { once: true });
        showMenu(editor, scroller, event, target);
      }
      // An undo during the drag may have taken away what it was over.
      else if (dropped)
        void perform(editor, () =>
          headOf(editor).picture === layout.picture ? landing?.drop?.(copy) : undefined,
        );
    },
  });
}
