import { signal } from '@preact/signals-core';

export const isLabQuery = (search: string): boolean => new URLSearchParams(search).has('lab');

/** Whether the page shows the Lab in place of the picture. */
export const labShown = signal(isLabQuery(location.search));

/** The Lab's whole state, as the query of its link. It is kept while the picture shows. */
export const labQuery = signal(labShown.value ? location.search.replace(/(?<=[?&])new=[^&]*&?/, '') : '?lab');
