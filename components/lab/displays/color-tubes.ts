import { html, svg, type TemplateResult } from 'lit';
import { beamSettingFor, penetrationImage } from '../../../src/lab/displays/beam-penetration.js';
import { frameBufferOf, sceneColors, sceneOf, SCREEN } from '../../../src/lab/displays/scene.js';
import { magnifiedArea, shadowMaskImage } from '../../../src/lab/displays/shadow-mask.js';
import { blue, formatColor, green, red, type Color } from '../../../src/pixels/color.js';
import type { FrameBuffer } from '../../../src/pixels/frame-buffer.js';
import { clamp, type Rect } from '../../../src/pixels/rect.js';
import type { OptionSpec, OptionValues } from '../../../src/raster/option.js';
import { choicesOf, type Demo } from '../demo/demo.js';
import { captioned, screen } from '../demo/screen.js';
import { shapesOption } from './shapes-option.js';

const FACE = { width: 768, height: 576 };

const position = (id: string, label: string, initial: number, size: number): OptionSpec => ({
  id,
  label,
  type: 'number',
  initial,
  min: 0,
  max: size - 1,
  integer: true,
});

const gun = (id: string, label: string): OptionSpec => ({ id, label, type: 'flag', initial: true });

const swatch = (color: Color): TemplateResult =>
  html`<span class="swatch" .style=${`background: ${formatColor(color)}`}></span>`;

const colorTable = (): TemplateResult =>
  html`<table>
    <thead>
      <tr>
        ${['Colour', 'Three guns', 'One gun'].map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${Object.entries(sceneColors).map(([name, color]) => {
        const setting = beamSettingFor(color);
        return html`<tr>
          <th scope="row">${swatch(color)}${name}</th>
          <td>${red(color)}, ${green(color)}, ${blue(color)}</td>
          <td>${swatch(setting.color)}${setting.name}</td>
        </tr>`;
      })}
    </tbody>
  </table>`;

/** The whole frame buffer, on which the magnifier can be dragged. */
function overview(buffer: FrameBuffer, area: Rect, change: (settings: OptionValues) => void): TemplateResult {
  const aim = (event: PointerEvent): void => {
    if (event.buttons === 0) return;
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const cell = (share: number, count: number): number => clamp(Math.floor(share * count), 0, count - 1);
    change({
      x: cell((event.clientX - box.x) / box.width, SCREEN.width),
      y: cell((event.clientY - box.y) / box.height, SCREEN.height),
    });
  };
  const guides = svg`<rect class="guide" x=${area.x} y=${area.y} width=${area.width} height=${area.height} />`;
  return html`<div
    class="overview"
    title="Drag to move the magnifier"
    @pointerdown=${aim}
    @pointermove=${aim}
  >
    ${screen(buffer, { label: 'The whole scene, with the magnified part marked', guides })}
  </div>`;
}

export const colorTubes: Demo = {
  id: 'tubes',
  name: 'Colour tubes',
  lesson:
    'A shadow-mask tube has three guns, and a mask that lets each reach only its own dot of every red, green and blue triad. A beam-penetration tube has one gun and two layers of phosphor, and the speed of its electrons picks one of four colours.',
  options: [
    {
      id: 'zoom',
      label: 'Magnify',
      type: 'choice',
      initial: '2',
      choices: choicesOf({ 1: '1×', 2: '2×', 4: '4×', 8: '8×' }),
    },
    position('x', 'Across', 20, SCREEN.width),
    position('y', 'Down', 16, SCREEN.height),
    gun('red', 'Red gun'),
    gun('green', 'Green gun'),
    gun('blue', 'Blue gun'),
    shapesOption,
  ],
  view(settings, _phase, change) {
    const scene = sceneOf(Number(settings.shapes));
    const buffer = frameBufferOf(scene);
    const area = magnifiedArea(
      SCREEN,
      { x: Number(settings.x), y: Number(settings.y) },
      Number(settings.zoom),
    );
    const guns = [settings.red, settings.green, settings.blue].map(Boolean);
    return html`<div class="figures tubes">
      ${captioned(
        'Shadow mask',
        screen(shadowMaskImage(buffer, area, FACE, guns), {
          label: 'The scene in red, green and blue dots',
          smooth: true,
        }),
        'From further off the dots merge: red and green make yellow, and all three make white.',
      )}
      ${captioned(
        'Beam penetration',
        screen(penetrationImage(scene, area, FACE), {
          label: 'The scene in strokes of four colours',
          smooth: true,
        }),
        'Slow electrons stop in the red layer, fast ones reach the green, and those between give orange and yellow. There is no blue, so no white.',
      )}
      ${captioned('Whole screen', [overview(buffer, area, change), colorTable()])}
    </div>`;
  },
};
