/**
 * A listener for a panel's `click` and `keydown`. It takes the focus from a button that a pointer pressed,
 * and from a field on Enter, so that the next key is a shortcut: Enter then plays, and does not press the button again.
 */
export function releaseFocus(event: Event): void {
  const path = event.composedPath().filter((target) => target instanceof HTMLElement);
  if (event instanceof KeyboardEvent) {
    if (event.key === 'Enter' && !event.isComposing && path[0].matches('input')) path[0].blur();
  } else if (event instanceof MouseEvent && event.detail > 0) {
    path.find((element) => element.matches('button, input[type=range]'))?.blur();
  }
}
