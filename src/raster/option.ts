export type OptionValue = number | string | boolean;
export type OptionValues = Readonly<Record<string, OptionValue | undefined>>;

interface Described {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  /** A matter on which courses differ. The Lab, links, the library and the command line offer it; the editor does not. */
  readonly convention?: true;
}

export interface NumberOption extends Described {
  readonly type: 'number';
  /** Absent when whoever reads the option works out its own default. */
  readonly initial?: number;
  readonly min: number;
  readonly max: number;
  readonly integer: boolean;
}

export interface ChoiceOption extends Described {
  readonly type: 'choice';
  readonly initial: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

interface FlagOption extends Described {
  readonly type: 'flag';
  readonly initial: boolean;
}

/** A setting described as data, so that forms, links and the command line can all offer and check it. */
export type OptionSpec = NumberOption | ChoiceOption | FlagOption;

/** What the option must be, if `value` is not that. */
export function optionProblem(spec: OptionSpec, value: unknown): string | undefined {
  switch (spec.type) {
    case 'flag':
      return typeof value === 'boolean' ? undefined : 'true or false';
    case 'choice': {
      const values = spec.choices.map((choice) => choice.value);
      return values.includes(value as string) ? undefined : `one of ${values.join(', ')}`;
    }
    case 'number': {
      const inRange = typeof value === 'number' && value >= spec.min && value <= spec.max;
      if (inRange && (!spec.integer || Number.isInteger(value))) return undefined;
      return `a ${spec.integer ? 'whole ' : ''}number from ${spec.min} to ${spec.max}`;
    }
  }
}

/** Fills in defaults. Throws a RangeError that names the first bad option. */
export function resolveOptions(
  specs: readonly OptionSpec[],
  given: Readonly<Record<string, unknown>>,
): OptionValues {
  const values: Record<string, OptionValue | undefined> = {};
  for (const spec of specs) {
    const value = given[spec.id] ?? spec.initial;
    const problem = value === undefined ? undefined : optionProblem(spec, value);
    if (problem) throw new RangeError(`${spec.id} must be ${problem}, not ${String(value)}`);
    values[spec.id] = value as OptionValue | undefined;
  }
  return values;
}

/** Fills in defaults, also for bad values: for settings that an earlier visit stored. */
export function repairOptions(specs: readonly OptionSpec[], stored: OptionValues = {}): OptionValues {
  return Object.fromEntries(
    specs.map((spec) => [spec.id, optionProblem(spec, stored[spec.id]) ? spec.initial : stored[spec.id]]),
  );
}
