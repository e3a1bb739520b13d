import { signal, type ReadonlySignal } from '@preact/signals-core';

const query = matchMedia('(max-width: 720px)');
const matches = signal(query.matches);
query.addEventListener('change', () => (matches.value = query.matches));

/** Whether the page has its phone layout. */
export const atPhoneWidth: ReadonlySignal<boolean> = matches;
