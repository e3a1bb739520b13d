// PNG against fast-png. `ours` and `peer` each prepare one run and return the part to be timed.
import { decode, encode } from 'fast-png';
import { decodeImage } from '../../src/formats/decode-image.js';
import { encodeImage } from '../../src/formats/encode-image.js';
import { pngSubjects } from './png-subjects.js';

const SIDE = 1024;
const subjects = pngSubjects(SIDE);

/** `target` is how many times as fast as the peer ours should be. Both sides read the same file. */
export const pngCases = subjects.flatMap(({ name, image }) => {
  const reading = (writer, write) => {
    let file;
    const timed = (read) => {
      file ??= write();
      return () => read(file);
    };
    return {
      name: `read ${writer} PNG of ${name}, ${SIDE}²`,
      ours: () => timed(decodeImage),
      peer: () => timed(decode),
    };
  };
  return [
    {
      name: `write a PNG of ${name}, ${SIDE}²`,
      ours: () => () => encodeImage(image, 'png'),
      peer: () => () => encode(image),
    },
    reading('our', () => encodeImage(image, 'png')),
    reading("the peer's", () => encode(image)),
  ].map((work) => ({ ...work, against: 'fast-png', target: 1 }));
});

/** Ours should be no larger. */
export const pngSizes = () =>
  subjects.map(({ name, image }) => ({
    name: `PNG of ${name}, ${SIDE}²`,
    oursBytes: encodeImage(image, 'png').length,
    peerBytes: encode(image).length,
  }));
