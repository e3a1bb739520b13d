import { html } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { TAG_DIRECTIONS, type Tag } from '../../src/document/structure.js';
import { MOST_REPEATS } from '../../src/document/frames/tags.js';
import { framesOf } from '../../src/editor/edits/frame-actions.js';
import { changeTag } from '../../src/editor/edits/tag-actions.js';
import { currentTag } from '../../src/editor/view/current-tag.js';
import { repairOptions, type OptionSpec, type OptionValues } from '../../src/raster/option.js';
import { DialogElement, type DialogParts } from '../base/dialogs/dialog-element.js';
import { nameAndColor, readNameAndColor } from '../base/dialogs/name-and-color.js';
import { optionField } from '../base/option-field.js';

const DIRECTION_NAMES: Record<Tag['direction'], string> = {
  forward: 'Forward',
  reverse: 'Reverse',
  'ping-pong': 'Ping-pong',
  'ping-pong-reverse': 'Ping-pong, from the end',
};

function fieldsFor({ from, to, direction, repeat }: Tag, max: number): OptionSpec[] {
  const whole = { type: 'number', integer: true } as const;
  const choices = TAG_DIRECTIONS.map((value) => ({ value, label: DIRECTION_NAMES[value] }));
  return [
    { ...whole, id: 'from', label: 'First frame', initial: from + 1, min: 1, max },
    { ...whole, id: 'to', label: 'Last frame', initial: to + 1, min: 1, max },
    { id: 'direction', label: 'Direction', type: 'choice', initial: direction, choices },
    { ...whole, id: 'repeat', label: 'Repeats', initial: repeat, min: 0, max: MOST_REPEATS },
  ];
}

@customElement('jaggies-tag-dialog')
export default class TagDialog extends DialogElement {
  @query('form') private form!: HTMLFormElement;
  @state() private given: OptionValues = {};
  private tag: Tag | undefined;

  private apply(tag: Tag, values: OptionValues): Promise<void> {
    const [from, to] = [Number(values.from) - 1, Number(values.to) - 1];
    if (from > to) throw new Error('The first frame must not come after the last.');
    const direction = values.direction as Tag['direction'];
    const look = readNameAndColor(this.form, tag, 'tag');
    return changeTag(this.editor, tag, { ...look, from, to, direction, repeat: Number(values.repeat) });
  }

  protected override parts(): DialogParts {
    const tag = (this.tag ??= currentTag(this.editor));
    if (!tag) return { heading: 'Tag', body: html`<p>This frame has no tag.</p>` };
    const fields = fieldsFor(tag, framesOf(this.editor).length);
    const values = (): OptionValues => repairOptions(fields, this.given);
    const field = (spec: OptionSpec): unknown =>
      optionField(spec, values()[spec.id], (value) => (this.given = { ...this.given, [spec.id]: value }));
    return {
      heading: 'Tag',
      body: html`<div class="fields">${nameAndColor(tag)}${fields.map(field)}</div>
        <p class="muted">With 0 repeats it plays for ever. Each way of a ping-pong counts as one.</p>`,
      action: { label: 'Apply', run: () => this.apply(tag, values()) },
    };
  }
}
