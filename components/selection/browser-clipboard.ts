// Safari lets a page use the clipboard only while it handles the key press or the click, so this cannot wait for an `import()`.

export const PLAIN_IMAGE = /^image\/(png|bmp|x-ms-bmp|jpeg|webp)$/;

/** Takes a promise of the PNG, which may be long in the making. */
export async function writeClipboard(png: Promise<Blob>): Promise<void> {
  await Promise.all([
    png,
    (async () => navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]))(),
  ]);
}

export async function readClipboard(): Promise<File[]> {
  for (const item of await navigator.clipboard.read()) {
    const type = item.types.find((candidate) => PLAIN_IMAGE.test(candidate));
    if (type) return [new File([await item.getType(type)], 'Pasted image', { type })];
  }
  return [];
}

/** WebKit on Linux sends an empty event for an image, but lets the clipboard be read during it. */
export function pastedFiles({ clipboardData }: ClipboardEvent): File[] | Promise<File[]> {
  const isWithheld = !clipboardData?.types.length && navigator.vendor.startsWith('Apple');
  return isWithheld ? readClipboard().catch(() => []) : [...(clipboardData?.files ?? [])];
}
