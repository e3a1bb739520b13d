import { html, type TemplateResult } from 'lit';
import { Dices, Printer } from 'lucide';
import type { LabModel } from '../../../src/lab/state/lab-model.js';
import type { Difficulty } from '../../../src/lab/teaching/problems.js';
import { icon } from '../../base/icon.js';
import { select } from '../lab-controls.js';

const DIFFICULTIES = ['Easy', 'Medium', 'Hard'].map((name, index) => ({ id: String(index + 1), name }));
const USUAL_PROBLEMS = 4;

export const difficultySelect = (chosen: Difficulty, set: (difficulty: Difficulty) => void): TemplateResult =>
  select('Difficulty', DIFFICULTIES, String(chosen), (id) => set(Number(id) as Difficulty));

/** The seed after the link's, so that everyone who starts from one link meets the same problems. */
const nextSeed = ({ state }: LabModel): number =>
  (state.peek().problem ?? Math.floor(Math.random() * 9000) + 1000) + 1;

/** `pose` shows the problem that a seed gives. */
export function problemControls(
  lab: LabModel,
  pose: (problem: number, difficulty: Difficulty) => void,
): TemplateResult {
  const { difficulty, problem } = lab.state.value;
  const openWorksheet = (): void => {
    if (problem === undefined) pose(nextSeed(lab), difficulty);
    lab.change({ worksheet: USUAL_PROBLEMS });
  };
  return html`<span class="cluster">
      <button class="compact" @click=${() => pose(nextSeed(lab), difficulty)}>
        ${icon(Dices)}New problem
      </button>
      ${difficultySelect(difficulty, (chosen) => pose(problem ?? nextSeed(lab), chosen))}
    </span>
    <button class="quiet compact" title="Problems and their answers, to print" @click=${openWorksheet}>
      ${icon(Printer)}Worksheet
    </button>`;
}
