import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { headOf } from '../../src/editor/actions.js';
import { exportFormats, exportFrame } from '../../src/formats/export-formats.js';
import type { OptionSpec } from '../../src/raster/option.js';
import { DialogElement, type DialogParts } from '../base/dialog-element.js';
import { download, fileName } from '../base/download.js';
import { optionField } from '../base/option-field.js';

const formatOption: OptionSpec = {
  id: 'format',
  label: 'Format',
  type: 'choice',
  initial: 'png',
  choices: exportFormats.map(({ id, name }) => ({ value: id, label: name })),
};
const scaleOption: OptionSpec = {
  id: 'scale',
  label: 'Scale',
  type: 'number',
  initial: 1,
  min: 1,
  max: 64,
  integer: true,
};

@customElement('jaggies-export-dialog')
export default class ExportDialog extends DialogElement {
  @state() private format = exportFormats[0];
  @state() private scale = 1;

  private download(): void {
    const { name, picture, focus } = headOf(this.editor);
    const bytes = exportFrame(picture, focus.frameId, this.format, this.scale);
    download(fileName(name, this.format.id), bytes, this.format.mediaType);
  }

  protected override parts(): DialogParts {
    const { width, height } = headOf(this.editor).picture;
    const body = html`<div class="row">
        ${optionField(formatOption, this.format.id, (id) => {
          this.format = exportFormats.find((format) => format.id === id) ?? this.format;
        })}
        ${optionField(scaleOption, this.scale, (scale) => (this.scale = Number(scale)))}
      </div>
      <p class="muted">${width * this.scale} × ${height * this.scale} pixels</p>`;
    return { heading: 'Export', body, action: { label: 'Download', run: () => this.download() } };
  }
}
