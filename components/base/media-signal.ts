import { computed, signal, type ReadonlySignal } from '@preact/signals-core';

function watch(text: string): ReadonlySignal<boolean> {
  const query = matchMedia(text);
  const matches = signal(query.matches);
  query.addEventListener('change', () => (matches.value = query.matches));
  return matches;
}

/** Whether a media query matches. The window is first asked when it is read, so a module that declares one loads anywhere. */
export function mediaSignal(text: string): ReadonlySignal<boolean> {
  let matches: ReadonlySignal<boolean> | undefined;
  return computed(() => (matches ??= watch(text)).value);
}
