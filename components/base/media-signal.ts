import { signal, type ReadonlySignal } from '@preact/signals-core';

/** Whether a media query matches. */
export function mediaSignal(text: string): ReadonlySignal<boolean> {
  const query = matchMedia(text);
  const matches = signal(query.matches);
  query.addEventListener('change', () => (matches.value = query.matches));
  return matches;
}
