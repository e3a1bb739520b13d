import { html } from 'lit';
import { onDemand } from '../base/on-demand.js';
import type { SidebarPanel } from '../base/panels/sidebar-panel.js';

const view = onDemand(() => import('./history-view.js'));

export const historyPanel: SidebarPanel = {
  heading: 'History',
  place: 'lower',
  scrolls: true,
  content: (editor) => view() && html`<jaggies-history-panel .editor=${editor}></jaggies-history-panel>`,
};
