/** What has the focus, however deep in shadow roots. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedElement(activeElement.shadowRoot)) ?? activeElement;
}
