import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { LabModel } from '../state/lab-model.js';
import type { LabState } from '../state/lab-state.js';
import { solveExercise } from './exercise.js';
import type { Exercise, Solution, Topic } from './topic.js';
import { findTopic, topics } from './topics.js';
import { exerciseOf, writtenOut, type WrittenExercise } from './written-exercise.js';

export interface WorkedExercise {
  readonly topic: Topic;
  readonly exercise: Exercise;
  readonly solution: Solution;
  /** What was wrong with the one asked for, if a sample stands in for it. */
  readonly problem?: string;
}

function work(topic: Topic, exercise: Exercise): WorkedExercise {
  return { topic, exercise, solution: solveExercise(topic, exercise) };
}

export function workedExercise({
  topic: id,
  exercise,
  problem,
  difficulty,
}: Pick<LabState, 'topic' | 'exercise' | 'problem' | 'difficulty'>): WorkedExercise {
  let topic = topics[0];
  try {
    if (id) topic = findTopic(id);
    return work(topic, exerciseOf(topic, exercise, problem, difficulty));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...work(topic, exerciseOf(topic, {})), problem: error.message };
  }
}

/** The Lab's exercise, worked again only when it changes. */
export function followExercise({ state }: LabModel): ReadonlySignal<WorkedExercise> {
  const part = <K extends keyof LabState>(key: K): ReadonlySignal<LabState[K]> =>
    computed(() => state.value[key]);
  const [topic, exercise, problem, difficulty] = [
    part('topic'),
    part('exercise'),
    part('problem'),
    part('difficulty'),
  ];
  return computed(() =>
    workedExercise({
      topic: topic.value,
      exercise: exercise.value,
      problem: problem.value,
      difficulty: difficulty.value,
    }),
  );
}

/** An exercise that cannot be worked leaves the Lab as it is, and says why in its `refusal`. */
export function alterExercise(
  lab: LabModel,
  now: WorkedExercise,
  altered: WrittenExercise,
  more: Partial<LabState> = {},
): void {
  const keepsNumbers = Object.keys(altered).every(
    (id) => now.topic.settings.find((setting) => setting.id === id)?.kind === 'choice',
  );
  const { exercise, problem } = lab.state.peek();
  const changes =
    keepsNumbers && !now.problem
      ? { exercise: { ...exercise, ...altered }, problem }
      : { exercise: { ...writtenOut(now.exercise), ...altered }, problem: undefined };
  const state = {
    ...lab.state.peek(),
    ...changes,
    topic: now.topic.id,
    row: undefined,
    solved: 0,
    near: undefined,
    ...more,
  };
  const refusal = workedExercise(state).problem;
  if (refusal) lab.refusal.value = `${refusal}.`;
  else lab.change(state);
}
