import { readPoints, solveExercise } from '../lab/topics/exercise.js';
import type { Solution, Topic } from '../lab/topics/topic.js';
import { findTopic, tableOf, topics } from '../lab/topics/topics.js';
import { parseFlags } from './flags.js';
import type { Subcommand } from './subcommand.js';
import { tableWriter } from './table-formats.js';

function usage({ id, settings }: Topic): string {
  const flags = settings.map(({ id, form, kind, initial }) => {
    if (kind === 'list') return `--${id} ITEM…, each one of\n${form.replace(/^|; /g, '\n      ').slice(1)}`;
    return initial === undefined ? `--${id} ${form}` : `[--${id} ${form}]`;
  });
  return ['  ' + id, ...flags].join(' ');
}

const help = `Usage: jaggies solve TOPIC POINTS… [OPTIONS]

Works an exercise, step by step:
  jaggies solve clip-line 7,9 11,4 --window 4,4,10,8

A point is X,Y. Angles are in degrees, anticlockwise with y up. Where an option has choices, the first is the default.

${topics.map(usage).join('\n')}

  --format FORMAT     table (the default), csv, markdown, latex or json`;

function toJson({ result, steps }: Solution): string {
  const list = (items: readonly object[]): string =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  return `{\n  "result": ${list(result)},\n  "steps": ${list(steps.map(({ cells, data }) => ({ ...cells, ...data })))}\n}\n`;
}

function run(words: readonly string[]): void {
  const settingIds = (among: readonly Topic[]): string[] => [
    ...new Set(among.flatMap(({ settings }) => settings.map(({ id }) => id))),
  ];
  const [id] = parseFlags(words, [...settingIds(topics), 'format'], []).positional;
  if (id === undefined) throw new Error(`solve needs a topic: ${topics.map((topic) => topic.id).join(', ')}`);
  const topic = findTopic(id);
  const lists = topic.settings.filter(({ kind }) => kind === 'list').map((setting) => setting.id);
  const { positional, flags } = parseFlags(words, [...settingIds([topic]), 'format'], [], lists);
  const { format = 'table', ...settings } = Object.fromEntries(flags);
  const write = format === 'json' ? undefined : tableWriter(format);
  const solution = solveExercise(topic, { points: readPoints(positional.slice(1).join(' ')), settings });
  if (!write) return void process.stdout.write(toJson(solution));
  process.stdout.write(write(tableOf(solution)) + (format === 'csv' ? '' : `\n${solution.summary}\n`));
}

export const subcommand: Subcommand = { help, run };
