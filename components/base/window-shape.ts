import { computed } from '@preact/signals-core';
import { unsafeCSS } from 'lit';
import { mediaSignal } from './media-signal.js';

const SIDEWAYS = '(max-height: 480px)';
const SHALLOW = `(max-height: 680px) and (min-width: 1200px), ${SIDEWAYS}`;

/** Media queries for the shapes of window that have a layout of their own. */
export const media = {
  /** A phone held upright. */
  upright: unsafeCSS('(max-width: 720px) and (height > 480px)'),
  /** A phone on its side. */
  sideways: unsafeCSS(SIDEWAYS),
  /** Wide but low, as a small laptop's is too: the bars are slim, and the options take one row. */
  shallow: unsafeCSS(SHALLOW),
};

export const atPhoneWidth = mediaSignal('(max-width: 720px)');
export const onItsSide = mediaSignal(SIDEWAYS);
export const inShallowWindow = mediaSignal(SHALLOW);

/** Whether the panels take turns, and show only when asked for. */
export const onPhone = computed(() => atPhoneWidth.value || onItsSide.value);
