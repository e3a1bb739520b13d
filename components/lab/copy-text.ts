/** A page on plain HTTP has no `navigator.clipboard`, but may still copy on a click. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  addEventListener('copy', supply, true);
  const copied = document.execCommand('copy');
  removeEventListener('copy', supply, true);
  return copied;
}

/** Resolves to whether the text is now on the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}
