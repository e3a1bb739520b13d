import { createElement, type IconNode } from 'lucide';
import { guard } from 'lit/directives/guard.js';

/** A decorative icon, for a template. */
export const icon = (node: IconNode): unknown =>
  guard([node], () => createElement(node, { class: 'icon', 'aria-hidden': 'true' }));
