import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import { alterExercise, type WorkedExercise } from '../../../src/lab/topics/topic-model.js';
import type { Setting } from '../../../src/lab/topics/topic.js';
import { topics } from '../../../src/lab/topics/topics.js';
import { choiceName, choicesIn, pointsText } from '../../../src/lab/topics/written-exercise.js';
import { checkbox, select } from '../lab-controls.js';
import { problemControls } from '../teaching/problem-controls.js';

const AFRESH = { row: undefined, solved: 0, near: undefined };

export const topicSelect = (lab: LabModel, { topic }: WorkedExercise): TemplateResult =>
  select('Topic', topics, topic.id, (id) =>
    lab.change({ ...AFRESH, topic: id, exercise: {}, problem: undefined }),
  );

/** The topic, and the exercise's numbers to type. */
export function topicSetup(lab: LabModel, worked: WorkedExercise): TemplateResult {
  const { topic, exercise } = worked;
  const { y, exercise: written } = lab.state.value;
  const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;
  const text = (id: string, label: string, value: string, form: string): TemplateResult =>
    html`<label class="entry ${id}"
      ><span>${label}</span
      ><input
        autocomplete="off"
        spellcheck="false"
        title=${form}
        placeholder=${form}
        .value=${value}
        @change=${(event: Event) => alterExercise(lab, worked, { [id]: valueOf(event) })}
    /></label>`;
  const field = ({ id, label, kind, form }: Setting): TemplateResult => {
    const value = exercise.settings[id];
    if (kind === 'choice') {
      const choices = form.split('|').map((choice) => ({ id: choice, name: choiceName(choice) }));
      return html`<label class="entry"
        ><span>${label}</span
        >${select(label, choices, value, (chosen) => alterExercise(lab, worked, { [id]: chosen }))}</label
      >`;
    }
    if (kind !== 'fraction') return text(id, label, value, form);
    return html`${text(id, label, value, 'From 0 to 1')}
      <input
        type="range"
        aria-label=${`Slide ${label}`}
        min="0"
        max="1"
        step="0.05"
        .value=${live(value)}
        @input=${(event: Event) => alterExercise(lab, worked, { [id]: valueOf(event) }, { row: worked.solution.steps.length - 1 })}
      />`;
  };
  const forms = topic.settings
    .filter(({ kind }) => kind === 'list')
    .map(({ form }) => html`<p class="muted forms">${form}</p>`);
  return html`<div class="row setup" role="group" aria-label="The exercise">
    ${topicSelect(lab, worked)} ${text('points', 'Points', pointsText(exercise.points), 'X,Y X,Y …')}
    ${topic.settings.map(field)}
    ${checkbox('y axis up', y === 'up', (on) => lab.change({ y: on ? 'up' : 'down' }))}
    <span class="row problem"
      >${problemControls(lab, (problem, difficulty) => lab.change({ ...AFRESH, topic: topic.id, exercise: choicesIn(topic, written), problem, difficulty }))}</span
    >
    ${forms}
  </div>`;
}
