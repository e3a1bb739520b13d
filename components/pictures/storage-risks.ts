import { preference, type Editor } from '../../src/editor/core/editor.js';

// Ways in which a browser loses pictures by design.

const SAFARI =
  'Safari deletes a site’s pictures after 7 days without a visit, unless the site is installed with Add to Dock or Add to Home Screen.';
const PRIVATE = 'A private window keeps nothing once it is closed.';

const told = preference('told-of-storage-risks', false);

/** Every browser on iOS is Safari inside, and gives this vendor. */
const isSafariTab = (): boolean =>
  navigator.vendor.startsWith('Apple') && !matchMedia('(display-mode: standalone)').matches;

/** Firefox and Safari refuse a private window the origin's file system. Chromium gives no sign. */
const seemsPrivate = async (): Promise<boolean> =>
  (await navigator.storage?.getDirectory?.().catch(() => 'refused')) === 'refused';

export const standingRisks = (): string => (isSafariTab() ? `${SAFARI} ${PRIVATE}` : PRIVATE);

/** Gives the warning once to a profile, and only where it applies. */
export async function riskToTell(editor: Editor): Promise<string | undefined> {
  if (told(editor).peek() || !(isSafariTab() || (await seemsPrivate()))) return undefined;
  told(editor).value = true;
  return `${standingRisks()} Keep a backup.`;
}
