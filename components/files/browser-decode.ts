import { corrupt } from '../../src/formats/format-error.js';
import { FrameBuffer } from '../../src/pixels/frame-buffer.js';

/** Has the browser decode a JPEG or a WebP, turned the way its EXIF says. It works in a worker too. */
export async function decodeInBrowser(file: Blob, format: string): Promise<FrameBuffer> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw corrupt(format, 'the browser cannot decode it');
  });
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new RangeError(`This browser cannot hold an image of ${width} × ${height}`);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  // eslint-disable-next-line no-restricted-syntax -- The browser hands decoded pixels over in no other way.
  return FrameBuffer.over(context.getImageData(0, 0, width, height));
}
