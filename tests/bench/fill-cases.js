// Flood fills against q-floodfill. `ours` and `peer` each prepare one run and return the part to be timed.
import { newPicture } from '../../src/document/picture.js';
import { shownPicture } from '../../src/editor/drawing/gesture.js';
import { BLACK } from '../../src/pixels/color.js';
import { FrameBuffer } from '../../src/pixels/frame-buffer.js';
import { stackOf } from '../../src/render/composite.js';
import { Screen } from '../../src/render/screen.js';
import { fitView } from '../../src/render/view.js';
import { floodFill } from '../../src/tools/fill/flood-fill.js';
import { drag, memoryEditor } from '../support/memory-editor.ts';

globalThis.window ??= globalThis; // The peer's bundle looks for it as it loads.
const { default: peerModule } = await import('q-floodfill');
const PeerFill = peerModule.default ?? peerModule;
const VIEWPORT = { width: 1084, height: 756 };

function seededRandom() {
  let state = 1965;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const blank = (side) => new FrameBuffer(side, side);

/** Passages one pixel wide, carved depth first, so all of them are connected. */
function maze(side) {
  const image = blank(side);
  const random = seededRandom();
  image.pixels.fill(BLACK).fill(0, 0, 1);
  for (const trail = [[0, 0]]; trail.length > 0;) {
    const [x, y] = trail.at(-1);
    const ways = [
      [x + 2, y],
      [x - 2, y],
      [x, y + 2],
      [x, y - 2],
    ].filter(([u, v]) => image.getPixel(u, v) === BLACK);
    if (ways.length === 0) {
      trail.pop();
      continue;
    }
    const [u, v] = ways[Math.floor(random() * ways.length)];
    image.setPixel((x + u) / 2, (y + v) / 2, 0);
    image.setPixel(u, v, 0);
    trail.push([u, v]);
  }
  return image;
}

/** Three pixels in ten are walls, which leaves most of the rest connected. The top row is clear. */
function noise(side) {
  const image = blank(side);
  const random = seededRandom();
  for (let at = side; at < image.pixels.length; at++) if (random() < 0.3) image.pixels[at] = BLACK;
  return image;
}

function peerRun(image) {
  return () => new PeerFill(image).fill('#ff0000', 0, 0, 0);
}

function libraryCase(name, make, target) {
  let original;
  const fresh = () => new FrameBuffer(2048, 2048, (original ??= make(2048)).data.slice());
  return {
    name: `floodFill, ${name} 2048²`,
    against: 'q-floodfill',
    target,
    ours() {
      const image = fresh();
      return () => floodFill(image, 0, 0, { color: '#ff0000' });
    },
    peer: () => peerRun(fresh()),
  };
}

/** `target` is how many times as fast as the peer ours should be. */
export const fillCases = [
  libraryCase('blank', blank, 10),
  libraryCase('maze', maze, 2),
  libraryCase('noise', noise, 2),
  {
    name: 'fill tool, blank 4096², committed and on screen',
    against: 'q-floodfill alone',
    target: 30,
    ours() {
      const editor = memoryEditor(newPicture({ width: 4096, height: 4096 }));
      const screen = new Screen(new FrameBuffer(VIEWPORT.width, VIEWPORT.height));
      const show = () => {
        const size = shownPicture(editor);
        screen.show({
          size,
          stack: stackOf(size, 1),
          view: fitView(size, VIEWPORT),
          grid: true,
          tiled: false,
        });
      };
      show();
      return () => {
        drag(editor, 'fill', [[0, 0]]);
        show();
      };
    },
    peer: () => peerRun(blank(4096)),
  },
];
