import { zipSync } from 'fflate';
import { checkFileSize } from '../../document/checks/limits.js';
import type { JournalEntry } from '../../history/journal.js';
import type { Size } from '../../pixels/rect.js';
import type { OptionValues } from '../../raster/option.js';
import type { Animation } from '../animation.js';
import { safeStem } from '../file-name.js';
import { frameStill } from '../images/indexed-files.js';
import { partOf, type FileReport } from '../report.js';
import { scaledSize, stillPng } from './still.js';

export interface WrittenFile {
  readonly bytes: Uint8Array;
  /** Of its images. A palette has none. */
  readonly size?: Size;
}

/** `options` are the format's own, resolved. */
export type Writer = (entry: JournalEntry, options: OptionValues, report: FileReport) => WrittenFile;

/** PNGs are deflated already. */
export const zipOf = (files: Record<string, Uint8Array>): Uint8Array => zipSync(files, { level: 0 });

export const currentFrame =
  (write: typeof stillPng): Writer =>
  ({ head: { picture, focus } }, options, report) => ({
    size: scaledSize(picture, options),
    bytes: write(frameStill(picture, focus.frameId), options, report),
  });

export const everyFrame =
  (write: (animation: Animation, scale: number, report: FileReport) => Uint8Array): Writer =>
  ({ head: { picture } }, options, report) => {
    const { frames, repeat = 0 } = picture;
    const animation = {
      durations: frames.map(({ ms }) => ms),
      frame: (index: number) => frameStill(picture, frames[index].id),
      plays: options.loop ? Number(options.plays ?? repeat) : 1,
    };
    return { size: scaledSize(picture, options), bytes: write(animation, Number(options.scale), report) };
  };

export const numberedFrames: Writer = ({ head: { picture, name } }, options, report) => {
  const { frames } = picture;
  const size = scaledSize(picture, options);
  const digits = Math.max(2, String(frames.length).length);
  let bytes = 0;
  const files = frames.map(({ id, ms }, index) => {
    const part = partOf(report, index, frames.length);
    const preview: FileReport['preview'] = report.preview && ((image) => report.preview?.(image, ms));
    const png = stillPng(frameStill(picture, id), options, { ...part, preview });
    checkFileSize((bytes += png.length));
    part.progress(1);
    return [`${safeStem(name)}-${String(index + 1).padStart(digits, '0')}.png`, png];
  });
  return { size, bytes: zipOf(Object.fromEntries(files)) };
};
