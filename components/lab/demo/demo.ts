import type { TemplateResult } from 'lit';
import type { OptionSpec, OptionValues } from '../../../src/raster/option.js';

/** A loop that plays, or is scrubbed. A phase is a share of it, from 0 to 1. */
export interface Motion {
  /** Names the slider that scrubs it. */
  readonly label: string;
  /** The phase to start from: a telling one, since it may be all that is seen. */
  readonly start: number;
  /** How long the loop lasts at normal speed. */
  seconds(settings: OptionValues): number;
  text(phase: number, settings: OptionValues): string;
}

/** One demonstration, as data. */
export interface Demo {
  readonly id: string;
  readonly name: string;
  /** What to look for. */
  readonly lesson: string;
  /** Demos of one element share the value of an option that they share. */
  readonly options: readonly OptionSpec[];
  readonly motion?: Motion;
  view(settings: OptionValues, phase: number, change: (settings: OptionValues) => void): TemplateResult;
}

/** The choices of an option, from their labels by value. Numbers come out in rising order. */
export const choicesOf = (labels: Readonly<Record<string, string>>): { value: string; label: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));
